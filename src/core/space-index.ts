import Flatbush from "flatbush";
import type { Segment } from "./segments";
import type { Vec3 } from "./vec3";

// Space is seen from a slanting direction, along which the rows of a real structure do not line up.
const flatX = (point: Vec3) => point[0] + 0.371 * point[2];
const flatY = (point: Vec3) => point[1] + 0.613 * point[2];

function boxOf([a, b]: Segment, margin: number): [number, number, number, number] {
  const [ax, ay, bx, by] = [flatX(a), flatY(a), flatX(b), flatY(b)];
  return [
    Math.min(ax, bx) - margin,
    Math.min(ay, by) - margin,
    Math.max(ax, bx) + margin,
    Math.max(ay, by) + margin,
  ];
}

/** Returns a search for the items that may come within `margin` of a segment. A point is [p, p]. */
export function indexSegments(
  count: number,
  segmentOf: (item: number) => Segment,
): (near: Segment, margin: number) => number[] {
  if (count === 0) return () => [];
  const index = new Flatbush(count);
  for (let item = 0; item < count; item++) index.add(...boxOf(segmentOf(item), 0));
  index.finish();
  return (near, margin) => index.search(...boxOf(near, 2 * margin));
}
