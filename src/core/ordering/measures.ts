import { invertOrder, sumOf } from "../arrays";
import type { Graph } from "../graph/graph";
import { columnCounts, eliminationTree } from "../linalg/elimination-tree";

/** What a numbering costs, for the matrix with one row a node. */
export interface OrderingMeasures {
  /** The largest |i − j| over the entries. */
  readonly halfBandwidth: number;
  /** The sum over rows of i less the row's first column; the diagonal is not counted. */
  readonly profile: number;
  /** The most rows that are active at once, the pivot's own counted. */
  readonly largestFront: number;
  readonly rmsFront: number;
  /** The entries of the Cholesky factor, the diagonal counted. */
  readonly fill: number;
}

export function measureOrdering(graph: Graph, order: Int32Array): OrderingMeasures {
  const place = invertOrder(order);
  const rowsOpening = new Int32Array(graph.nodeCount);
  let [halfBandwidth, profile] = [0, 0];
  order.forEach((node, row) => {
    let first = row;
    for (let slot = graph.start[node]; slot < graph.start[node + 1]; slot++) {
      first = Math.min(first, place[graph.neighbour[slot]]);
    }
    halfBandwidth = Math.max(halfBandwidth, row - first);
    profile += row - first;
    rowsOpening[first]++;
  });

  let [front, largestFront, squares] = [0, 0, 0];
  for (const opening of rowsOpening) {
    front += opening;
    largestFront = Math.max(largestFront, front);
    squares += front * front;
    front--;
  }
  const fill = sumOf(columnCounts(graph, order, eliminationTree(graph, order)), (count) => count);
  return {
    halfBandwidth,
    profile,
    largestFront,
    rmsFront: Math.sqrt(squares / (order.length || 1)),
    fill,
  };
}
