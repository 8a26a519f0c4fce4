// The half of a sparse Cholesky factorisation that needs only the pattern.
import { invertOrder, range } from "../arrays";
import { graphFromEdges, neighbours, type Graph } from "../graph/graph";
import { approximateMinimumDegree } from "../ordering/approximate-minimum-degree";
import { columnCounts, eliminationTree, postorder } from "./elimination-tree";
import type { Pattern } from "./symmetric-matrix";

/** Wider supernodes are cut, so that the rows being multiplied stay in the processor's cache. */
const WIDEST_SUPERNODE = 96;

/**
 * The layout of L, for the permuted matrix. A supernode is a run of columns with the same rows.
 * Supernode `s` has the columns `firstColumn[s]` to `firstColumn[s + 1] - 1`, and the rows listed
 * from `rows[rowStart[s]]`, its own columns first. Its values form a dense panel, stored row by row
 * from `valueStart[s]`.
 */
export interface Symbolic {
  /** The column of L that each unknown becomes. */
  readonly columnOf: Int32Array;
  readonly supernodeOf: Int32Array;
  readonly firstColumn: Int32Array;
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  readonly valueStart: Float64Array;
  /** The entries of L, the diagonal counted. */
  readonly fill: number;
}

export function analysePattern(pattern: Pattern): Symbolic {
  const { graph, firstUnknown, sizes } = withoutEmptyBlocks(pattern);
  const fillReducing = approximateMinimumDegree(graph, sizes);
  const order = postorder(eliminationTree(graph, fillReducing)).map((k) => fillReducing[k]);
  const parent = eliminationTree(graph, order);
  const widths = order.map((node) => sizes[node]);
  const heights = columnCounts(graph, order, parent, widths);

  const columnOf = new Int32Array(pattern.size);
  const blockColumn = new Int32Array(order.length + 1);
  order.forEach((node, k) => {
    for (let i = 0; i < sizes[node]; i++) columnOf[firstUnknown[node] + i] = blockColumn[k] + i;
    blockColumn[k + 1] = blockColumn[k] + sizes[node];
  });

  const firstBlock: number[] = [];
  for (let k = 0; k < order.length; k++) {
    const continues = k > 0 && parent[k - 1] === k && heights[k - 1] === heights[k] + widths[k - 1];
    const fits =
      continues &&
      blockColumn[k + 1] - blockColumn[firstBlock[firstBlock.length - 1]] <= WIDEST_SUPERNODE;
    if (!fits) firstBlock.push(k);
  }
  const count = firstBlock.push(order.length) - 1;

  const firstColumn = Int32Array.from(firstBlock, (k) => blockColumn[k]);
  const supernodeOf = new Int32Array(pattern.size);
  const rowStart = new Int32Array(count + 1);
  const valueStart = new Float64Array(count + 1);
  let fill = 0;
  for (let s = 0; s < count; s++) {
    const [width, height] = [firstColumn[s + 1] - firstColumn[s], heights[firstBlock[s]]];
    supernodeOf.fill(s, firstColumn[s], firstColumn[s + 1]);
    rowStart[s + 1] = rowStart[s] + height;
    valueStart[s + 1] = valueStart[s] + width * height;
    fill += width * height - (width * (width - 1)) / 2;
  }

  // A supernode's rows are its own in A, and what its children in the tree leave over.
  const rows = new Int32Array(rowStart[count]);
  const place = invertOrder(order);
  const listedIn = new Int32Array(pattern.size).fill(-1);
  const children = range(count).map((): number[] => []);
  for (let s = 0; s < count; s++) {
    let end = rowStart[s];
    const list = (row: number) => {
      if (row >= firstColumn[s] && listedIn[row] !== s) rows[end++] = row;
      listedIn[row] = s;
    };
    for (let row = firstColumn[s]; row < firstColumn[s + 1]; row++) list(row);
    for (let k = firstBlock[s]; k < firstBlock[s + 1]; k++) {
      for (const other of neighbours(graph, order[k])) {
        for (let row = blockColumn[place[other]]; row < blockColumn[place[other] + 1]; row++)
          list(row);
      }
    }
    for (const child of children[s])
      for (let r = rowStart[child]; r < rowStart[child + 1]; r++) list(rows[r]);
    rows.subarray(rowStart[s], end).sort();
    const firstBelow = rowStart[s] + firstColumn[s + 1] - firstColumn[s];
    if (firstBelow < end) children[supernodeOf[rows[firstBelow]]].push(s);
  }
  return { columnOf, supernodeOf, firstColumn, rowStart, rows, valueStart, fill };
}

/** A node with no unknowns couples nothing, and must not join its neighbours when it is eliminated. */
function withoutEmptyBlocks({ graph, blockStart }: Pattern): {
  graph: Graph;
  firstUnknown: number[];
  sizes: Int32Array;
} {
  const kept = range(graph.nodeCount).filter((node) => blockStart[node + 1] > blockStart[node]);
  const renamed = new Int32Array(graph.nodeCount).fill(-1);
  kept.forEach((node, k) => (renamed[node] = k));
  const ends = graph.ends
    .map((node) => renamed[node])
    .filter((node, end, all) => node >= 0 && all[end ^ 1] >= 0);
  return {
    graph: graphFromEdges(kept.length, ends),
    firstUnknown: kept.map((node) => blockStart[node]),
    sizes: Int32Array.from(kept, (node) => blockStart[node + 1] - blockStart[node]),
  };
}
