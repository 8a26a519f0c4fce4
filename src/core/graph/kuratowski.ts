// A graph that is not planar, but would be without any one edge, is K₅ or K₃,₃ with its edges
// drawn out into paths (Kuratowski; Kaveh, section A.7.2). So edges are deleted until that holds.
import { range } from "../arrays";
import type { Trace } from "../trace";
import { degree, edgesAt, graphFromEdges, otherEnd, type Graph } from "./graph";
import { chooseSides } from "./left-right";
import { spanningForest, subgraph } from "./subgraph";

export interface Path {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

export interface Kuratowski {
  /** Five nodes; or six, of which the first three are joined to the last three. */
  readonly corners: readonly number[];
  readonly paths: readonly Path[];
}

export type KuratowskiEvent =
  | { kind: "delete" | "prune" | "keep"; edges: readonly number[] }
  | { kind: "contract"; path: Path };

/** For a simple graph that is not planar. */
export function findKuratowski(graph: Graph, trace?: Trace<KuratowskiEvent>): Kuratowski {
  const isKept = new Uint8Array(graph.edgeCount).fill(1);
  let kept = range(graph.edgeCount);
  const mark = (edges: readonly number[], value: number) =>
    edges.forEach((edge) => (isKept[edge] = value));

  function tryDeleting(edges: readonly number[]): boolean {
    mark(edges, 0);
    const rest = kept.filter((edge) => isKept[edge]);
    if (chooseSides(compacted(graph, withoutLooseEnds(graph, rest)))) {
      mark(edges, 1);
      return false;
    }
    kept = rest;
    trace?.({ kind: "delete", edges });
    return true;
  }

  function deleteByHalves(edges: readonly number[]): void {
    if (edges.length === 0 || tryDeleting(edges)) return;
    if (edges.length === 1) return trace?.({ kind: "keep", edges });
    deleteByHalves(edges.slice(edges.length >> 1));
    deleteByHalves(edges.slice(0, edges.length >> 1));
  }

  // A spanning tree needs few chords to be non-planar. Those far from its root go first.
  const { chords, depth } = spanningForest(graph);
  const depthOf = (edge: number) => depth[graph.ends[2 * edge]] + depth[graph.ends[2 * edge + 1]];
  deleteByHalves(chords.toSorted((a, b) => depthOf(a) - depthOf(b)));

  const core = new Set(withoutLooseEnds(graph, kept));
  const loose = kept.filter((edge) => !core.has(edge));
  if (loose.length > 0) trace?.({ kind: "prune", edges: loose });
  kept = [...core];
  for (const { edges } of pathsBetweenJunctions(graph, kept)) tryDeleting(edges);

  const paths = pathsBetweenJunctions(graph, kept);
  for (const path of paths) trace?.({ kind: "contract", path });
  const pairs = paths.map(({ nodes }) => [nodes[0], nodes[nodes.length - 1]]);
  const corners = [...new Set(pairs.flat())];
  const opposite = new Set(pairs.filter(([from]) => from === corners[0]).map(([, to]) => to));
  return {
    corners: corners.sort((a, b) => Number(opposite.has(a)) - Number(opposite.has(b))),
    paths,
  };
}

/** Some edges on just the nodes that they touch. */
function compacted({ nodeCount, ends }: Graph, edges: readonly number[]): Graph {
  const place = new Int32Array(nodeCount).fill(-1);
  const renamed = new Int32Array(2 * edges.length);
  let count = 0;
  for (let end = 0; end < renamed.length; end++) {
    const node = ends[2 * edges[end >> 1] + (end & 1)];
    if (place[node] < 0) place[node] = count++;
    renamed[end] = place[node];
  }
  return graphFromEdges(count, renamed);
}

/** What is left of some edges when nodes of degree 1 are taken away for as long as there are any. */
function withoutLooseEnds({ nodeCount, ends }: Graph, edges: readonly number[]): number[] {
  const degrees = new Int32Array(nodeCount);
  // The exclusive or of a node's edges names its last one.
  const remaining = new Int32Array(nodeCount);
  const count = (edge: number, change: number) => {
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      degrees[ends[end]] += change;
      remaining[ends[end]] ^= edge;
    }
  };
  for (const edge of edges) count(edge, 1);
  for (let leaf = 0; leaf < nodeCount; leaf++) {
    for (let node = leaf; degrees[node] === 1;) {
      const edge = remaining[node];
      count(edge, -1);
      node = ends[2 * edge] + ends[2 * edge + 1] - node;
    }
  }
  return edges.filter((edge) => degrees[ends[2 * edge]] > 0 && degrees[ends[2 * edge + 1]] > 0);
}

/** The runs of edges between nodes of degree 3 or more. No node may have degree 1. */
function pathsBetweenJunctions(graph: Graph, edges: readonly number[]): Path[] {
  const part = subgraph(graph, edges);
  const walked = new Uint8Array(edges.length);
  const paths: Path[] = [];
  for (let junction = 0; junction < part.nodeCount; junction++) {
    if (degree(part, junction) < 3) continue;
    for (const first of edgesAt(part, junction)) {
      if (walked[first]) continue;
      const path = { nodes: [junction], edges: [] as number[] };
      for (let [node, edge] = [junction, first]; ;) {
        walked[edge] = 1;
        node = otherEnd(part, edge, node);
        path.nodes.push(node);
        path.edges.push(edges[edge]);
        if (degree(part, node) !== 2) break;
        const [a, b] = edgesAt(part, node);
        edge = a === edge ? b : a;
      }
      paths.push(path);
    }
  }
  return paths;
}
