// The graphs of a finite element mesh: Kaveh, sections 5.6, 5.7.11 and 8.5.2, and Kaveh and Ebrahimi, section 3.1.
import { leastBy, range } from "../arrays";
import {
  components,
  degree,
  graphFromEdges,
  otherEnd,
  simpleGraph,
  type Graph,
} from "../graph/graph";
import { IndexSet } from "../graph/index-set";
import { growSrt, lastContour, srtWidth, type Srt } from "../graph/srt";
import type { Trace } from "../trace";
import { cellsAtNodes, nodesOfCell, TOPOLOGY, type Cells } from "./cells";

export const MESH_GRAPHS = [
  "natural-associate",
  "clique",
  "skeleton",
  "star",
  "wheel",
  "partially-triangulated",
  "triangulated",
  "incidence",
  "weighted-incidence",
  "representative",
  "complete-representative",
  "interface",
] as const;
export type MeshGraphKind = (typeof MESH_GRAPHS)[number];

/** Its vertices are the mesh's nodes, its cells, or its nodes and then its cells. */
export type Vertices = "nodes" | "cells" | "both";

export const verticesOf = (kind: MeshGraphKind): Vertices =>
  kind === "star" || kind === "wheel"
    ? "both"
    : kind === "natural-associate" || kind.endsWith("incidence")
      ? "cells"
      : "nodes";

export interface MeshGraph {
  readonly kind: MeshGraphKind;
  readonly graph: Graph;
  /** Of the weighted incidence graph: the nodes that the two cells of each edge share. */
  readonly weights?: Int32Array;
  /** Of the interface graph: the cell that each edge belongs to. */
  readonly owners?: Int32Array;
  /** The node of each cell that is nearest to the start, for the graphs that use one. */
  readonly representatives?: Int32Array;
}

export type MeshGraphEvent =
  | { kind: "start"; skeleton: Graph; srt: Srt }
  /** The pairs of vertices that one cell joins. An earlier cell may have joined some already. */
  | {
      kind: "cell";
      cell: number;
      pairs: readonly (readonly number[])[];
      weights?: readonly number[];
      representative?: number;
    };

type Pairs = (readonly number[])[];

export function meshGraph(
  cells: Cells,
  nodeCount: number,
  kind: MeshGraphKind,
  trace?: Trace<MeshGraphEvent>,
): MeshGraph {
  const cellCount = cells.kinds.length;
  const listed = (cell: number) => Array.from(nodesOfCell(cells, cell));
  const onCell = (cell: number, local: readonly (readonly number[])[]) =>
    local.map((pair) => pair.map((k) => cells.nodes[cells.start[cell] + k]));
  const sidesOf = (cell: number): Pairs => {
    const { sides, ties } = TOPOLOGY[cells.kinds[cell]];
    return onCell(cell, [
      ...sides.flatMap(([a, b, middle]) =>
        middle === undefined
          ? [[a, b]]
          : [
              [a, middle],
              [middle, b],
            ],
      ),
      ...ties,
    ]);
  };
  const clique = (nodes: readonly number[]): Pairs =>
    nodes.flatMap((node, k) => nodes.slice(0, k).map((other) => [other, node]));
  const star = (centre: number, cell: number): Pairs =>
    listed(cell).flatMap((node) => (node === centre ? [] : [[centre, node]]));

  const isRooted = kind.endsWith("triangulated") || kind.endsWith("representative");
  const rooted = isRooted
    ? rootSkeleton(
        cells,
        simpleGraph(nodeCount, Int32Array.from(range(cellCount).flatMap(sidesOf).flat())),
        kind.endsWith("representative"),
        trace,
      )
    : undefined;
  const representative = (cell: number) => rooted?.representatives[cell] ?? -1;
  const isRepresentative = new Set(rooted?.representatives);
  const neighboursOf =
    verticesOf(kind) === "cells"
      ? earlierNeighbours(cells, nodeCount, kind === "natural-associate")
      : () => new Map<number, number>();
  const toNeighbours = (cell: number): Pairs =>
    [...neighboursOf(cell)].map(([other, shared]) => [other, cell, shared]);

  const rules: Record<MeshGraphKind, (cell: number) => Pairs> = {
    clique: (cell) => clique(listed(cell)),
    skeleton: sidesOf,
    star: (cell) => star(nodeCount + cell, cell),
    wheel: (cell) => [...sidesOf(cell), ...rules.star(cell)],
    "partially-triangulated": (cell) => star(representative(cell), cell),
    triangulated: (cell) => [...sidesOf(cell), ...star(representative(cell), cell)],
    "natural-associate": toNeighbours,
    incidence: toNeighbours,
    "weighted-incidence": toNeighbours,
    representative: (cell) => rooted?.routeFrom(representative(cell)) ?? [],
    "complete-representative": (cell) => [
      ...rules.representative(cell),
      ...clique(listed(cell).filter((node) => isRepresentative.has(node))),
    ],
    interface: (cell) => [
      ...sidesOf(cell),
      ...onCell(
        cell,
        TOPOLOGY[cells.kinds[cell]].faces
          .filter((face) => face.length === 4)
          .map(([a, , c]) => [a, c]),
      ),
    ],
  };

  const [ends, weights, owners]: number[][] = [[], [], []];
  for (let cell = 0; cell < cellCount; cell++) {
    const pairs = rules[kind](cell);
    trace?.({
      kind: "cell",
      cell,
      pairs,
      weights: kind === "weighted-incidence" ? pairs.map((pair) => pair[2]) : undefined,
      representative: rooted?.representatives[cell],
    });
    for (const [a, b, weight] of pairs) {
      ends.push(a, b);
      if (kind === "weighted-incidence") weights.push(weight);
      if (kind === "interface") owners.push(cell);
    }
  }

  const vertexCount = { nodes: nodeCount, cells: cellCount, both: nodeCount + cellCount }[
    verticesOf(kind)
  ];
  const keepsRepeats = kind === "interface" || verticesOf(kind) === "cells";
  return {
    kind,
    graph: (keepsRepeats ? graphFromEdges : simpleGraph)(vertexCount, Int32Array.from(ends)),
    weights: kind === "weighted-incidence" ? Int32Array.from(weights) : undefined,
    owners: kind === "interface" ? Int32Array.from(owners) : undefined,
    representatives: rooted?.representatives,
  };
}

/**
 * For a cell, the cells before it that it touches, with the number of nodes that they share. With
 * `byBoundary`, two cells touch only if they share as many corners as the lower of their dimensions.
 */
function earlierNeighbours(
  cells: Cells,
  nodeCount: number,
  byBoundary: boolean,
): (cell: number) => Map<number, number> {
  const cellsAt = cellsAtNodes(cells, nodeCount);
  const topologyOf = (cell: number) => TOPOLOGY[cells.kinds[cell]];
  return (cell) => {
    const shared = new Map<number, number>();
    for (const node of nodesOfCell(cells, cell).subarray(
      0,
      byBoundary ? topologyOf(cell).cornerCount : undefined,
    )) {
      for (const other of cellsAt(node))
        if (other < cell) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    return new Map(
      [...shared].filter(
        ([other, count]) =>
          !byBoundary || count >= Math.min(topologyOf(cell).dimension, topologyOf(other).dimension),
      ),
    );
  };
}

/** Section 5.6.5, steps 2 to 6: an SRT of the skeleton from a good start, and each cell's first node in it. */
function rootSkeleton(
  cells: Cells,
  skeleton: Graph,
  cornersOnly: boolean,
  trace?: Trace<MeshGraphEvent>,
) {
  const reached = new IndexSet(skeleton.nodeCount);
  const [rank, parent] = [
    new Int32Array(skeleton.nodeCount),
    new Int32Array(skeleton.nodeCount).fill(-1),
  ];
  for (const piece of components(skeleton).filter(({ length }) => length > 1)) {
    const trees = [growSrt(skeleton, [piece[0]], { reached })];
    for (let k = 0; k < 2; k++)
      trees.push(
        growSrt(skeleton, [leastBy(lastContour(trees[k]), (node) => degree(skeleton, node))], {
          reached,
        }),
      );
    const srt = leastBy(trees, srtWidth);
    trace?.({ kind: "start", skeleton, srt });
    const branches = srt.branches.flat();
    srt.contours.flat().forEach((node, place) => {
      rank[node] = place;
      if (place > 0) parent[node] = otherEnd(skeleton, branches[place], node);
    });
  }
  const candidates = (cell: number) =>
    nodesOfCell(cells, cell).subarray(
      0,
      cornersOnly ? TOPOLOGY[cells.kinds[cell]].cornerCount : undefined,
    );
  return {
    representatives: Int32Array.from(cells.kinds, (_, cell) =>
      leastBy(candidates(cell), (node) => rank[node]),
    ),
    /** The branches from a node back to the start, short of those that were given out before. */
    routeFrom(node: number): Pairs {
      const route: Pairs = [];
      for (let at = node; parent[at] >= 0; at = route[route.length - 1][0]) {
        route.push([parent[at], at]);
        parent[at] = -1;
      }
      return route;
    },
  };
}
