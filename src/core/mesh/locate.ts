// Finds the plane element that holds a point, and how much each of its nodes counts there.
import { dot } from "../arrays";
import { indexSegments } from "../space-index";
import { PARENTS } from "../structure/shape-functions";
import { boundingBox, vec3At } from "../vec3";
import type { Point } from "./arc";
import { nodesOfCell, TOPOLOGY, type Cells, type PlaneKind } from "./cells";

export interface Location {
  readonly cell: number;
  /** The element's shape functions at the point. */
  readonly weights: readonly number[];
}

const NEWTON_STEPS = 8;
/** A point on the rim counts as inside. A parabolic side strays from its arc by less than this. */
const SLACK = 2e-3;

/** `coordinates` has x, y and z of each node. */
export function locator(
  cells: Cells,
  coordinates: Float64Array,
): (point: Point) => Location | undefined {
  const search = indexSegments(cells.kinds.length, (cell) => {
    const { low, high } = boundingBox(
      Array.from(nodesOfCell(cells, cell)).flatMap((node) => vec3At(coordinates, 3 * node)),
    );
    const bulge = 0.1 * (high[0] - low[0] + high[1] - low[1]);
    return [
      [low[0] - bulge, low[1] - bulge, 0],
      [high[0] + bulge, high[1] + bulge, 0],
    ];
  });

  function locateIn(cell: number, point: Point): Location | undefined {
    const { dimension, cornerCount } = TOPOLOGY[cells.kinds[cell]];
    if (dimension !== 2) return undefined;
    const parent = PARENTS[cells.kinds[cell] as PlaneKind];
    const [x, y] = [0, 1].map((axis) =>
      Array.from(nodesOfCell(cells, cell), (node) => coordinates[3 * node + axis] - point[axis]),
    );
    let [sample, moved] = [parent.centre, Infinity];
    for (let step = 0; step < NEWTON_STEPS && moved > 1e-10; step++) {
      const { xi, eta, values, dXi, dEta } = sample;
      const [a, b, c, d] = [dot(dXi, x), dot(dEta, x), dot(dXi, y), dot(dEta, y)];
      const [offX, offY] = [dot(values, x) / (a * d - b * c), dot(values, y) / (a * d - b * c)];
      sample = parent.sample(xi - d * offX + b * offY, eta + c * offX - a * offY);
      moved = Math.hypot(sample.xi - xi, sample.eta - eta);
    }
    const { xi, eta, values } = sample;
    const inside =
      cornerCount === 3
        ? Math.min(xi, eta, 1 - xi - eta)
        : 1 - Math.max(Math.abs(xi), Math.abs(eta));
    return moved < 1e-6 && inside >= -SLACK ? { cell, weights: values } : undefined;
  }

  return (point) =>
    search(
      [
        [...point, 0],
        [...point, 0],
      ],
      0,
    )
      .sort((a, b) => a - b)
      .map((cell) => locateIn(cell, point))
      .find((found) => found !== undefined);
}
