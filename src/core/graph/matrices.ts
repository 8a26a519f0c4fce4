// The matrices of a graph: Kaveh, sections A.4 and A.5.
import { range } from "../arrays";
import type { Trace } from "../trace";
import { edgesAt, neighbours, type Graph } from "./graph";
import { IndexSet } from "./index-set";
import { growSrt } from "./srt";
import { cycleOfChord, spanningForest, subgraph, type Forest } from "./subgraph";

/** The entries of a row, by column. */
export type Row = ReadonlyMap<number, number>;

export interface GraphMatrices extends Pick<Forest, "branches" | "chords"> {
  readonly oriented: boolean;
  /** Node by node. */
  readonly adjacency: readonly Row[];
  readonly laplacian: readonly Row[];
  /** Node by edge. */
  readonly incidence: readonly Row[];
  /** A row for each chord, and a column for each edge. */
  readonly cycles: readonly Row[];
  /** A row for each branch, and a column for each edge. */
  readonly cutsets: readonly Row[];
}

export type MatrixName = "adjacency" | "incidence" | "laplacian" | "cycles" | "cutsets";

export type MatricesEvent =
  | { kind: "begin"; matrix: MatrixName; forest: Forest }
  /** `nodes` go round a cycle, or lie on one side of a cutset. */
  | { kind: "row"; matrix: MatrixName; index: number; row: Row; nodes?: readonly number[] }
  | { kind: "product"; cycle: number; cutset: number; shared: readonly number[]; sum: number };

function tally(columns: Iterable<number>, value: (column: number) => number): Map<number, number> {
  const row = new Map<number, number>();
  for (const column of columns) row.set(column, (row.get(column) ?? 0) + value(column));
  return row;
}

/** For a graph without loops. An edge points from its first end to its second. */
export function graphMatrices(
  graph: Graph,
  oriented: boolean,
  trace?: Trace<MatricesEvent>,
): GraphMatrices {
  const { nodeCount, ends } = graph;
  const forest = spanningForest(graph);
  const { branches, chords } = forest;
  const sign = (agrees: boolean) => (agrees || !oriented ? 1 : -1);
  function fill(
    matrix: MatrixName,
    items: readonly number[],
    rowOf: (item: number) => { row: Row; nodes?: readonly number[] },
  ): Row[] {
    trace?.({ kind: "begin", matrix, forest });
    return items.map((item, index) => {
      const made = rowOf(item);
      trace?.({ kind: "row", matrix, index, ...made });
      return made.row;
    });
  }

  const nodes = range(nodeCount);
  const adjacency = fill("adjacency", nodes, (node) => ({
    row: tally(neighbours(graph, node), () => 1),
  }));
  const incidence = fill("incidence", nodes, (node) => ({
    row: tally(edgesAt(graph, node), (edge) => sign(ends[2 * edge] === node)),
  }));
  const laplacian = fill("laplacian", nodes, (node) => {
    const around = neighbours(graph, node);
    const row = tally(around, () => -1);
    return { row: around.length > 0 ? row.set(node, around.length) : row };
  });
  const cycles = fill("cycles", chords, (chord) => {
    const { nodes, edges } = cycleOfChord(graph, forest, chord);
    return { nodes, row: new Map(edges.map((e, k) => [e, sign(ends[2 * e] === nodes[k])])) };
  });

  // Cutsets come from the two sides of each branch, not from the cycles, so orthogonality is a test.
  const reached = new IndexSet(nodeCount);
  const cutsets = fill("cutsets", branches, (branch) => {
    const rest = subgraph(
      graph,
      branches.filter((other) => other !== branch),
    );
    const side = growSrt(rest, [ends[2 * branch]], { reached }).contours.flat();
    const leaves = (edge: number) => reached.has(ends[2 * edge]);
    const crossing = chords.filter((edge) => leaves(edge) !== reached.has(ends[2 * edge + 1]));
    return { nodes: side, row: tally([branch, ...crossing], (edge) => sign(leaves(edge))) };
  });

  if (trace) traceProducts(cycles, cutsets, branches, trace);
  return { oriented, branches, chords, adjacency, incidence, laplacian, cycles, cutsets };
}

/** Each cycle times one cutset that it crosses. */
function traceProducts(
  cycles: readonly Row[],
  cutsets: readonly Row[],
  branches: readonly number[],
  trace: Trace<MatricesEvent>,
): void {
  cycles.forEach((row, cycle) => {
    const cutset = branches.findLastIndex((branch) => row.has(branch));
    const shared = [...row.keys()].filter((edge) => cutsets[cutset].has(edge));
    const sum = shared.reduce((s, e) => s + (row.get(e) ?? 0) * (cutsets[cutset].get(e) ?? 0), 0);
    trace({ kind: "product", cycle, cutset, shared, sum });
  });
}

/** The rows of X Yᵗ, one at a time. Entries that cancel are kept as zeros. */
export function* timesTransposed(x: readonly Row[], y: readonly Row[]): Generator<Row> {
  const columnsOfY = new Map<number, [number, number][]>();
  y.forEach((row, j) =>
    row.forEach((value, k) => {
      const column = columnsOfY.get(k) ?? [];
      column.push([j, value]);
      columnsOfY.set(k, column);
    }),
  );
  for (const row of x) {
    const product = new Map<number, number>();
    for (const [k, a] of row)
      for (const [j, b] of columnsOfY.get(k) ?? []) product.set(j, (product.get(j) ?? 0) + a * b);
    yield product;
  }
}
