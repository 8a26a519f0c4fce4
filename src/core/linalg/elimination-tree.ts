// The shape of a Cholesky factor, found without forming it. Columns are named by their place in
// `order`, and the matrix has the pattern of `graph`.
import { identityOrder, invertOrder } from "../arrays";
import type { Graph } from "../graph/graph";

/** `parent[j]` is the first row below the diagonal in column j of L, or -1 (Liu, 1986). */
export function eliminationTree({ start, neighbour }: Graph, order: Int32Array): Int32Array {
  const place = invertOrder(order);
  const parent = new Int32Array(order.length).fill(-1);
  const ancestor = new Int32Array(order.length).fill(-1);
  order.forEach((node, row) => {
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      for (let column = place[neighbour[slot]]; column >= 0 && column < row;) {
        const next = ancestor[column];
        ancestor[column] = row;
        if (next < 0) parent[column] = row;
        column = next;
      }
    }
  });
  return parent;
}

/** The columns in an order that puts every subtree in one run, with its root last. */
export function postorder(parent: Int32Array): Int32Array {
  const size = new Int32Array(parent.length).fill(1);
  parent.forEach((above, column) => {
    if (above >= 0) size[above] += size[column];
  });
  // Parents come after their children, so going down hands each subtree a run inside its parent's.
  const order = new Int32Array(parent.length);
  const freeBelow = new Int32Array(parent.length);
  let freeForRoots = parent.length - 1;
  for (let column = parent.length - 1; column >= 0; column--) {
    const above = parent[column];
    const place = above < 0 ? freeForRoots : freeBelow[above];
    if (above < 0) freeForRoots -= size[column];
    else freeBelow[above] -= size[column];
    order[place] = column;
    freeBelow[column] = place - 1;
  }
  return order;
}

/**
 * The entries in each column of L, the diagonal counted, in nearly linear time (Gilbert, Ng and
 * Peyton, 1994). Row i of L is the union of the tree paths from its entries in A up to i. Each path
 * adds `weight[i]` at its foot and takes it off where it joins the path before it; summing over
 * subtrees then counts the rows that pass through each column.
 */
export function columnCounts(
  { start, neighbour }: Graph,
  order: Int32Array,
  parent: Int32Array,
  weight?: Int32Array,
): Int32Array {
  const place = invertOrder(order);
  const counts = new Int32Array(order.length);
  const previousFoot = new Int32Array(order.length).fill(-1);
  const openAncestor = identityOrder(order.length);

  const addPath = (row: number, foot: number) => {
    const rows = weight?.[row] ?? 1;
    counts[foot] += rows;
    let join = previousFoot[row];
    previousFoot[row] = foot;
    if (join < 0) return;
    while (openAncestor[join] !== join)
      join = openAncestor[join] = openAncestor[openAncestor[join]];
    counts[join] -= rows;
  };

  for (const column of postorder(parent)) {
    const node = order[column];
    addPath(column, column);
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (place[neighbour[slot]] > column) addPath(place[neighbour[slot]], column);
    }
    const above = parent[column];
    if (above < 0) continue;
    openAncestor[column] = above;
    counts[above] += counts[column] - (weight?.[column] ?? 1);
  }
  return counts;
}
