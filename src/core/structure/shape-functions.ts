import type { PlaneKind } from "../mesh/cells";
import { GAUSS_2, GAUSS_3, type Rule } from "../quadrature";

/** The shape functions at one point of the parent element, with their slopes along ξ and η. */
export interface Sample {
  readonly xi: number;
  readonly eta: number;
  readonly weight: number;
  readonly values: readonly number[];
  readonly dXi: readonly number[];
  readonly dEta: readonly number[];
}

export interface Parent {
  /** The points at which an element is integrated. */
  readonly gauss: readonly Sample[];
  readonly atNodes: readonly Sample[];
  readonly centre: Sample;
  sample(xi: number, eta: number): Sample;
}

const TRIANGLE = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0.5, 0],
  [0.5, 0.5],
  [0, 0.5],
];
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, 0],
];

/** The parabola that is 1 at `node` and 0 at the others of -1, 0 and 1. */
const parabola = (node: number, s: number) => (node === 0 ? 1 - s * s : (s * (s + node)) / 2);

const SHAPES: Record<PlaneKind, (xi: number, eta: number) => number[]> = {
  tri3: (xi, eta) => [1 - xi - eta, xi, eta],
  tri6(xi, eta) {
    const areas = [1 - xi - eta, xi, eta];
    return [
      ...areas.map((area) => area * (2 * area - 1)),
      ...areas.map((area, k) => 4 * area * areas[(k + 1) % 3]),
    ];
  },
  quad4: (xi, eta) => SQUARE.slice(0, 4).map(([a, b]) => ((1 + a * xi) * (1 + b * eta)) / 4),
  quad8(xi, eta) {
    // The serendipity element is the nine-node one with its centre tied to the other nodes.
    const full = SHAPES.quad9(xi, eta);
    return full.slice(0, 8).map((value, k) => value + (k < 4 ? -1 / 4 : 1 / 2) * full[8]);
  },
  quad9: (xi, eta) => SQUARE.map(([a, b]) => parabola(a, xi) * parabola(b, eta)),
};

function parentOf(kind: PlaneKind, nodes: number[][], points: number[][]): Parent {
  const shape = SHAPES[kind];
  // No function is more than quadratic along ξ or along η, so a central difference is its exact slope.
  const slope = (before: number[], after: number[]) =>
    after.map((value, k) => (value - before[k]) / 2);
  const sample = ([xi, eta, weight = 0]: number[]): Sample => ({
    xi,
    eta,
    weight,
    values: shape(xi, eta),
    dXi: slope(shape(xi - 1, eta), shape(xi + 1, eta)),
    dEta: slope(shape(xi, eta - 1), shape(xi, eta + 1)),
  });
  return {
    sample: (...point) => sample(point),
    gauss: points.map(sample),
    atNodes: nodes.slice(0, shape(0, 0).length).map(sample),
    centre: sample(nodes === SQUARE ? [0, 0] : [1 / 3, 1 / 3]),
  };
}

const squared = (rule: Rule) =>
  rule.flatMap((a) => rule.map((b) => [2 * a.at - 1, 2 * b.at - 1, 4 * a.weight * b.weight]));

export const PARENTS: Record<PlaneKind, Parent> = {
  tri3: parentOf("tri3", TRIANGLE, [[1 / 3, 1 / 3, 1 / 2]]),
  tri6: parentOf("tri6", TRIANGLE, [
    [1 / 6, 1 / 6, 1 / 6],
    [2 / 3, 1 / 6, 1 / 6],
    [1 / 6, 2 / 3, 1 / 6],
  ]),
  quad4: parentOf("quad4", SQUARE, squared(GAUSS_2)),
  quad8: parentOf("quad8", SQUARE, squared(GAUSS_3)),
  quad9: parentOf("quad9", SQUARE, squared(GAUSS_3)),
};

/** The shape functions along a side, at a share of it: for its two corners, and its middle if it has one. */
export function alongSide(
  nodeCount: number,
  share: number,
): { values: number[]; slopes: number[] } {
  if (nodeCount === 2) return { values: [1 - share, share], slopes: [-1, 1] };
  return {
    values: [-1, 1, 0].map((node) => parabola(node, 2 * share - 1)),
    slopes: [4 * share - 3, 4 * share - 1, 4 - 8 * share],
  };
}
