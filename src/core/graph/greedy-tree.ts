// The greedy algorithm on the cycle matroid: Kaveh, section B.5.
import { range } from "../arrays";
import type { Trace } from "../trace";
import { DisjointSets } from "./disjoint-sets";
import { components, type Graph } from "./graph";

export type GreedyEvent =
  | { kind: "sorted"; order: readonly number[]; rank: number }
  | { kind: "tried"; edge: number; isIndependent: boolean };

/** The edges of a spanning forest of least cost, in the order taken. Ties go to the lower edge. */
export function greedyForest(
  graph: Graph,
  costs: ArrayLike<number>,
  trace?: Trace<GreedyEvent>,
): number[] {
  const order = range(graph.edgeCount).sort((a, b) => costs[a] - costs[b]);
  const rank = graph.nodeCount - components(graph).length;
  trace?.({ kind: "sorted", order, rank });
  const trees = new DisjointSets(graph.nodeCount);
  const base: number[] = [];
  for (const edge of order) {
    if (base.length === rank) break;
    const isIndependent = trees.join(graph.ends[2 * edge], graph.ends[2 * edge + 1]);
    if (isIndependent) base.push(edge);
    trace?.({ kind: "tried", edge, isIndependent });
  }
  return base;
}
