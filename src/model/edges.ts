// An edge is named by its two nodes. It is a side of a region, or of an element.
import { memoByIdentity, memoLast } from "../core/memo";
import type { Arc } from "../core/mesh/arc";
import { cellsAtNodes, freeFacets, nodesOfCell, TOPOLOGY } from "../core/mesh/cells";
import { cellsOf } from "./arrays/geometry";
import {
  findById,
  nodePosition,
  placeOf,
  type EdgeSettings,
  type Model,
  type Region,
} from "./model";

export type Pair = readonly [string, string];

export const hasMesh = ({ regions, elements }: Model): boolean =>
  regions.length + elements.length > 0;

export const pairKey = ([a, b]: readonly string[]): string =>
  JSON.stringify(a < b ? [a, b] : [b, a]);

export const loopsOf = ({ outline, openings = [] }: Region): (readonly string[])[] => [
  outline,
  ...openings,
];

export const pairsOf = (loop: readonly string[]): Pair[] =>
  loop.map((node, k) => [node, loop[(k + 1) % loop.length]]);

export interface Edge extends EdgeSettings {
  /** Its `pairKey`. */
  readonly id: string;
  /** The region whose side it is, or else the element. */
  readonly region?: string;
  readonly element?: string;
}

export const regionEdgesOf = memoLast((regions: Model["regions"]): Edge[] => {
  const edges = regions.flatMap((region) =>
    loopsOf(region)
      .flatMap(pairsOf)
      .map((nodes) => ({ id: pairKey(nodes), nodes, region: region.id })),
  );
  return [...new Map(edges.reverse().map((edge) => [edge.id, edge])).values()].reverse();
});

const cellsAt = memoByIdentity((model: Model) => cellsAtNodes(cellsOf(model), model.nodes.length));

/** The first plane element that has this side, and whether it runs along it from the second node. */
export function sideBetween(
  model: Model,
  pair: readonly string[],
): { cell: number; side: number; reversed: boolean } | undefined {
  const [a, b] = pair.map((id) => placeOf(model.nodes, id));
  for (const cell of a < 0 || model.dimension !== 2 ? [] : cellsAt(model)(a)) {
    const nodes = nodesOfCell(cellsOf(model), cell);
    const side = TOPOLOGY[model.elements[cell].kind].sides.findIndex(
      ([i, j]) => (nodes[i] === a && nodes[j] === b) || (nodes[i] === b && nodes[j] === a),
    );
    if (side >= 0) return { cell, side, reversed: nodes[side] !== a };
  }
  return undefined;
}

export const isEdge = (model: Model, pair: readonly string[]): boolean =>
  placeOf(regionEdgesOf(model.regions), pairKey(pair)) >= 0 ||
  sideBetween(model, pair) !== undefined;

// Moving a node changes no side, so the free sides are kept for as long as the elements are.
const freeSides = new WeakMap<Model["elements"], Edge[]>();

function freeSidesOf(model: Model): Edge[] {
  const sides =
    freeSides.get(model.elements) ??
    (model.dimension === 2 ? freeFacets(cellsOf(model), model.nodes.length) : []).map(
      ({ cell, nodes: [a, b] }): Edge => {
        const nodes = [model.nodes[a].id, model.nodes[b].id] as const;
        return { id: pairKey(nodes), nodes, element: model.elements[cell].id };
      },
    );
  freeSides.set(model.elements, sides);
  return sides;
}

const gathered = memoLast(
  (
    ofRegions: Edge[],
    ofElements: Edge[],
    settings: Model["edges"],
    groups: Model["groups"],
  ): Edge[] => {
    const inGroups = groups.flatMap(({ edges = [] }) =>
      edges.map((nodes) => ({ id: pairKey(nodes), nodes })),
    );
    const edges = new Map<string, Edge>(
      [...inGroups, ...ofElements, ...ofRegions].map((edge) => [edge.id, edge]),
    );
    for (const own of settings)
      edges.set(pairKey(own.nodes), {
        ...edges.get(pairKey(own.nodes)),
        id: pairKey(own.nodes),
        ...own,
      });
    return [...edges.values()];
  },
);

/** The edges that can be selected, each with its settings. */
export const edgesOf = (model: Model): readonly Edge[] =>
  gathered(regionEdgesOf(model.regions), freeSidesOf(model), model.edges, model.groups);

/** The edge between two nodes, from the first of them. */
export function arcBetween(model: Model, pair: readonly string[]): Arc {
  const [from, to] = pair.map((id) => nodePosition(model, id));
  const edge = model.edges.length > 0 ? findById(edgesOf(model), pairKey(pair)) : undefined;
  return {
    from: [from[0], from[1]],
    to: [to[0], to[1]],
    degrees: edge?.arc ? (edge.nodes[0] === pair[0] ? edge.arc : -edge.arc) : 0,
  };
}
