import fc from "fast-check";
import { range } from "../core/arrays";
import { graphFromEdges, simpleGraph } from "../core/graph/graph";

const edgesOn = (most) =>
  fc
    .integer({ min: 1, max: most })
    .chain((n) =>
      fc.tuple(
        fc.constant(n),
        fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength: 3 * n, size: "max" }),
      ),
    );

/** Often in pieces. */
export const anySimpleGraph = (most = 30) =>
  edgesOn(most).map(([n, edges]) => simpleGraph(n, Int32Array.from(edges.flat())));

/** With loops and parallel edges too. */
export const anyMultigraph = (most = 20) =>
  edgesOn(most).map(([n, edges]) => graphFromEdges(n, Int32Array.from(edges.flat())));

/** From pairs of nodes counted from 1, as a book prints them. */
export const graphOf = (n, pairs) =>
  simpleGraph(
    n,
    Int32Array.from(pairs.flat(), (node) => node - 1),
  );

export function gridGraph(columns, rows) {
  const ends = range(columns * rows).flatMap((k) => [
    ...(k % columns > 0 ? [k - 1, k] : []),
    ...(k >= columns ? [k - columns, k] : []),
  ]);
  return graphFromEdges(columns * rows, Int32Array.from(ends));
}

export function adjacency({ nodeCount, ends }) {
  const joined = range(nodeCount).map(() => new Array(nodeCount).fill(false));
  ends.forEach((node, end) => (joined[node][ends[end ^ 1]] = true));
  return joined;
}

/** Floyd and Warshall. */
export function allDistances(graph) {
  const d = adjacency(graph).map((row, i) =>
    row.map((joined, j) => (i === j ? 0 : joined ? 1 : Infinity)),
  );
  for (const k of d.keys())
    for (const i of d.keys())
      for (const j of d.keys()) d[i][j] = Math.min(d[i][j], d[i][k] + d[k][j]);
  return d;
}
