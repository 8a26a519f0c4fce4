import { groupBy, leastBy, range, sumOf } from "../../core/arrays";
import type { Leg } from "../../core/statics/influence";
import { memberGeometry, positionOf, sizeOf, type Structure } from "../../core/structure/structure";
import { cross, dot3, lerp, scale, type Vec3 } from "../../core/vec3";

/** Along a member, towards rising x, or failing that rising y, or rising z. */
function forward(structure: Structure, member: number): Vec3 {
  const [along] = memberGeometry(structure, member).axes;
  return scale(along, Math.sign(along.find((value) => Math.abs(value) > 1e-9) ?? 1));
}

const middleOf = (structure: Structure, member: number) =>
  lerp(
    positionOf(structure, structure.memberEnds[2 * member]),
    positionOf(structure, structure.memberEnds[2 * member + 1]),
    0.5,
  );

/** Where traffic would run: the longest level line of members, the highest of equals; else all that slope. */
export function deckOf(structure: Structure): number[] {
  const up = structure.dimension - 1;
  const size = sizeOf(structure);
  const slope = (member: number) => Math.abs(forward(structure, member)[up]);
  const members = range(structure.members.length);
  const lines = groupBy(
    members.filter((member) => slope(member) < 1e-9),
    (member) => {
      const direction = forward(structure, member);
      return [...direction, ...scale(cross(direction, middleOf(structure, member)), 1 / size)]
        .map((value) => Math.round(value * 1e6) + 0)
        .join();
    },
  );
  if (lines.size === 0) return members.filter((member) => slope(member) < 1 - 1e-9);
  return leastBy(
    [...lines.values()],
    (line) =>
      -sumOf(line, (member) => memberGeometry(structure, member).length) -
      1e-6 * middleOf(structure, line[0])[up],
  );
}

/** The members in the order in which a load meets them, going from left to right. */
export function pathOver(structure: Structure, members: readonly number[]): Leg[] {
  const place = (member: number) => dot3(middleOf(structure, member), [1, 1e-3, 1e-6]);
  return members
    .toSorted((a, b) => place(a) - place(b))
    .map((member) => ({
      member,
      reversed: dot3(forward(structure, member), memberGeometry(structure, member).axes[0]) < 0,
    }));
}
