import { layOutGraph } from "../core/graph/layout";
import { range } from "../core/arrays";
import { nodalGraphOf } from "../model/arrays/geometry";
import { createModel, type Member, type Model, type Node } from "../model/model";

export interface Weights {
  readonly nodes?: readonly number[];
  readonly edges?: readonly number[];
}

/** A bare graph as a model: nodes "1" to "n" set out in a row, and a bar for each edge. */
export function graphModel(
  nodeCount: number,
  ends: ArrayLike<number>,
  weights: Weights = {},
): Model {
  const nodes = range(nodeCount).map((k): Node => ({
    id: String(k + 1),
    at: [k, 0],
    ...(weights.nodes && { weight: weights.nodes[k] }),
  }));
  const members = range(ends.length / 2).map((k): Member => ({
    id: String(k + 1),
    kind: "bar",
    nodes: [nodes[ends[2 * k]].id, nodes[ends[2 * k + 1]].id],
    ...(weights.edges && { weight: weights.edges[k] }),
  }));
  return createModel({ schematic: true, nodes, members });
}

/** Gives a bare graph coordinates that show its shape. Only those who will look at it pay for this. */
export function laidOut(model: Model): Model {
  const points = layOutGraph(nodalGraphOf(model));
  const rounded = (k: number) => Number(points[k].toFixed(7));
  return {
    ...model,
    nodes: model.nodes.map((node, k) => ({ ...node, at: [rounded(2 * k), rounded(2 * k + 1)] })),
  };
}
