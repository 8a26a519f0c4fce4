// An edge of a region: straight, or a circular arc that turns through so many degrees, anticlockwise
// when they are positive.
import { clamp } from "../segments";

export type Point = readonly [number, number];

export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly degrees: number;
}

const radiansOf = ({ degrees }: Arc) => (degrees * Math.PI) / 180;
export const apart = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** Twice the area of a triangle; positive when it runs anticlockwise. */
export const turn = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const arcLength = (arc: Arc): number =>
  apart(arc.from, arc.to) *
  (arc.degrees === 0 ? 1 : radiansOf(arc) / (2 * Math.sin(radiansOf(arc) / 2)));

/** The point at a share of the arc's length. The chord to it is the whole chord, shortened and turned. */
export function pointOnArc(arc: Arc, share: number): Point {
  const { from, to, degrees } = arc;
  const half = radiansOf(arc) / 2;
  const reach = degrees === 0 ? share : Math.sin(share * half) / Math.sin(half);
  const [cos, sin] = [reach * Math.cos((share - 1) * half), reach * Math.sin((share - 1) * half)];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return [from[0] + cos * dx - sin * dy, from[1] + sin * dx + cos * dy];
}

/** The direction of travel, in radians from the x axis. */
export const headingOnArc = (arc: Arc, share: number): number =>
  Math.atan2(arc.to[1] - arc.from[1], arc.to[0] - arc.from[0]) + (share - 0.5) * radiansOf(arc);

export function centreOfArc(arc: Arc): Point {
  const { from, to } = arc;
  const offset = 0.5 / Math.tan(radiansOf(arc) / 2);
  return [
    (from[0] + to[0]) / 2 - offset * (to[1] - from[1]),
    (from[1] + to[1]) / 2 + offset * (to[0] - from[0]),
  ];
}

/** The share of the arc's length at which it comes nearest to a point. */
export function nearestOnArc(arc: Arc, point: Point): number {
  const { from, to } = arc;
  if (arc.degrees === 0)
    return clamp(
      ((point[0] - from[0]) * (to[0] - from[0]) + (point[1] - from[1]) * (to[1] - from[1])) /
        apart(from, to) ** 2,
      0,
      1,
    );
  const [centre, middle] = [centreOfArc(arc), pointOnArc(arc, 0.5)];
  const inward =
    (middle[0] - centre[0]) * (point[0] - centre[0]) +
    (middle[1] - centre[1]) * (point[1] - centre[1]);
  return clamp(0.5 + Math.atan2(turn(centre, middle, point), inward) / radiansOf(arc), 0, 1);
}

/** The degrees of the arc that passes through a third point. */
export function degreesThrough(from: Point, through: Point, to: Point): number {
  const onward =
    (through[0] - from[0]) * (to[0] - through[0]) + (through[1] - from[1]) * (to[1] - through[1]);
  return (2 * Math.atan2(turn(from, through, to), onward) * 180) / Math.PI;
}

/** Points along an arc from its start, short of its end, at most `step` degrees apart. */
export function traceArc(arc: Arc, step = 3): Point[] {
  const count = Math.max(1, Math.ceil(Math.abs(arc.degrees) / step));
  return Array.from({ length: count }, (_, k) => pointOnArc(arc, k / count));
}

/** Positive when the polygon runs anticlockwise. */
export const signedArea = (polygon: readonly Point[]): number =>
  polygon.reduce(
    (sum, point, k) => sum + turn(polygon[0], point, polygon[(k + 1) % polygon.length]),
    0,
  ) / 2;

/** Where a level line crosses the sides of a polygon. */
export function crossingsAt(polygon: readonly Point[], y: number): number[] {
  const xs: number[] = [];
  polygon.forEach((a, k) => {
    const b = polygon[(k + 1) % polygon.length];
    if (a[1] > y !== b[1] > y) xs.push(a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]));
  });
  return xs;
}

export const encloses = (polygon: readonly Point[], [x, y]: Point): boolean =>
  crossingsAt(polygon, y).filter((crossing) => crossing < x).length % 2 === 1;
