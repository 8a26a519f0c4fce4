import { indexSegments } from "../space-index";
import { distanceToSegment, type Segment } from "../segments";
import { toVec3 } from "../vec3";
import { crossingsAt, type Point } from "./arc";

/** How near a seed may come to the boundary, in sizes. Refinement fills the strip that this leaves. */
const CLEARANCE = 0.6;

/**
 * A lattice of points inside polygons, clear of their sides and of the `fixed` points. Starting from
 * one makes most of the mesh equilateral, or square, and leaves refinement little to do.
 */
export function latticeIn(
  polygons: readonly (readonly Point[])[],
  fixed: readonly Point[],
  size: number,
  isSquare: boolean,
): Point[] {
  const sides = polygons.flatMap((polygon) =>
    polygon.map((from, k): Segment => [toVec3(from), toVec3(polygon[(k + 1) % polygon.length])]),
  );
  const obstacles = [...sides, ...fixed.map((point): Segment => [toVec3(point), toVec3(point)])];
  const search = indexSegments(obstacles.length, (k) => obstacles[k]);
  const isClear = (at: Point) => {
    const point = toVec3(at);
    return search([point, point], (CLEARANCE * size) / 2).every(
      (k) => distanceToSegment(obstacles[k], point) > CLEARANCE * size,
    );
  };

  const [left, bottom, right, top] = [Math.min, Math.max].flatMap((pick) =>
    [0, 1].map((axis) =>
      polygons[0].reduce((bound, point) => pick(bound, point[axis]), polygons[0][0][axis]),
    ),
  );
  const fitting = (extent: number, pitch: number) =>
    extent / Math.max(1, Math.round(extent / pitch));
  const [across, up] = [
    fitting(right - left, size),
    fitting(top - bottom, isSquare ? size : (size * Math.sqrt(3)) / 2),
  ];

  const seeds: Point[] = [];
  for (let row = 1; bottom + row * up < top; row++) {
    const y = bottom + row * up;
    const start = left + (isSquare ? 0 : (row % 2) * (across / 2));
    const xs = polygons.flatMap((polygon) => crossingsAt(polygon, y)).sort((a, b) => a - b);
    for (let k = 0; k < xs.length; k += 2) {
      for (
        let column = Math.ceil((xs[k] - start) / across);
        start + column * across < xs[k + 1];
        column++
      ) {
        if (isClear([start + column * across, y])) seeds.push([start + column * across, y]);
      }
    }
  }
  return seeds;
}
