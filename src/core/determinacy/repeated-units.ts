import { range } from "../arrays";
import type { Segment } from "../segments";
import { indexSegments } from "../space-index";
import { positionOf, sizeOf, type Structure } from "../structure/structure";
import { add, distance, lerp, norm, subtract, type Vec3 } from "../vec3";

/** A set of members, then each copy that a shift without turning gives, the nearest first. */
export function repeatsOf(structure: Structure, unit: readonly number[]): (readonly number[])[] {
  if (unit.length === 0) return [];
  const tolerance = 1e-6 * sizeOf(structure);
  const segments = range(structure.members.length).map((m): Segment => [
    positionOf(structure, structure.memberEnds[2 * m]),
    positionOf(structure, structure.memberEnds[2 * m + 1]),
  ]);
  const middles = segments.map((segment) => lerp(...segment, 0.5));
  const search = indexSegments(middles.length, (m) => [middles[m], middles[m]]);

  const imageOf = (member: number, shift: Vec3) => {
    const [middle, end] = [add(middles[member], shift), add(segments[member][0], shift)];
    return search([middle, middle], tolerance).find(
      (m) =>
        distance(middles[m], middle) <= tolerance &&
        segments[m].some((point) => distance(point, end) <= tolerance),
    );
  };
  const copyAt = (shift: Vec3) => {
    const copy = new Set<number>();
    for (const member of unit) {
      const image = imageOf(member, shift);
      if (image === undefined) return [];
      copy.add(image);
    }
    return [[...copy]];
  };
  const shifts = middles
    .map((middle) => subtract(middle, middles[unit[0]]))
    .filter((shift) => norm(shift) > tolerance)
    .sort((a, b) => norm(a) - norm(b));
  return [unit, ...shifts.flatMap(copyAt)];
}
