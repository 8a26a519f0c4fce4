// Structured quadrilaterals on a region with four corners, by transfinite interpolation.
import { leastBy, range, sumOf } from "../arrays";
import { apart, arcLength, headingOnArc, turn, type Point } from "./arc";
import { arcOf, type Leg } from "./domain";
import type { Outline } from "./outline";
import type { Face, Workbench } from "./workbench";

/** A change of direction below this is no corner. */
const LEAST_BEND = (20 * Math.PI) / 180;
const MOST_ROUNDS = 100;

export type Sides = readonly (readonly Leg[])[];

/** The four sides of a region, if it has four convex corners and nothing inside. */
export function fourSidesOf(outline: Outline, region: number): Sides | undefined {
  const [loop, ...openings] = outline.loops[region];
  const bends = loop.map((leg, k) => {
    const change =
      headingOnArc(arcOf(outline, leg), 0) - headingOnArc(arcOf(outline, loop.at(k - 1) ?? leg), 1);
    return Math.atan2(Math.sin(change), Math.cos(change));
  });
  const corners = range(loop.length).filter((k) => Math.abs(bends[k]) > LEAST_BEND);
  if (
    openings.length + outline.inner[region].length > 0 ||
    corners.length !== 4 ||
    corners.some((k) => bends[k] < 0)
  )
    return undefined;
  return corners.map((from, side) =>
    [...loop, ...loop].slice(from, corners[side + 1] ?? corners[0] + loop.length),
  );
}

/** Raises the curves' counts of divisions until opposite sides agree. Returns whether they came to. */
export function matchOppositeSides(
  outline: Outline,
  regions: readonly Sides[],
  counts: number[],
): boolean {
  const total = (side: readonly Leg[]) => sumOf(side, ({ edge }) => counts[edge]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const unequal = regions
      .flatMap((sides) => [
        [sides[0], sides[2]],
        [sides[1], sides[3]],
      ])
      .filter(([a, b]) => total(a) !== total(b));
    if (unequal.length === 0) return true;
    for (const pair of unequal) {
      const [fewer, more] = pair.toSorted((a, b) => total(a) - total(b));
      while (total(fewer) < total(more))
        counts[leastBy(fewer, (leg) => counts[leg.edge] / arcLength(arcOf(outline, leg))).edge]++;
    }
  }
  return false;
}

/** Returns undefined when the sides are so bent that a quadrilateral would fold. */
export function mapRegion(bench: Workbench, sides: Sides, region: number): Face[] | undefined {
  const runs = sides.map((side) => bench.round(side));
  const [bottom, right, top, left] = runs.map((run, k) => {
    const whole = [...run, runs[(k + 1) % 4][0]];
    return k < 2 ? whole : whole.reverse();
  });
  const [sb, sr, st, sl] = [bottom, right, top, left].map((run) => {
    let length = 0;
    const reached = run.map(
      (vertex, k) => (length += k > 0 ? apart(bench.at(run[k - 1]), bench.at(vertex)) : 0),
    );
    return reached.map((part) => part / length);
  });
  const [columns, rows] = [bottom.length - 1, left.length - 1];

  function coons(i: number, j: number): Point {
    // Where the line from bottom to top meets that from left to right, in the unit square.
    const u = (sb[i] + sl[j] * (st[i] - sb[i])) / (1 - (st[i] - sb[i]) * (sr[j] - sl[j]));
    const v = sl[j] + u * (sr[j] - sl[j]);
    const blend = (c: readonly number[]) =>
      (1 - v) * c[bottom[i]] +
      v * c[top[i]] +
      (1 - u) * c[left[j]] +
      u * c[right[j]] -
      (1 - v) * ((1 - u) * c[bottom[0]] + u * c[right[0]]) -
      v * ((1 - u) * c[top[0]] + u * c[top[columns]]);
    return [blend(bench.x), blend(bench.y)];
  }
  const grid = range(rows + 1).map((j) =>
    j === 0
      ? bottom
      : j === rows
        ? top
        : range(columns + 1).map((i) =>
            i === 0 ? left[j] : i === columns ? right[j] : bench.add(coons(i, j)),
          ),
  );
  const faces = range(rows).flatMap((j) =>
    range(columns).map((i) => ({
      region,
      corners: [grid[j][i], grid[j][i + 1], grid[j + 1][i + 1], grid[j + 1][i]],
    })),
  );
  const isConvex = ({ corners }: Face) =>
    corners.every(
      (corner, k) =>
        turn(bench.at(corner), bench.at(corners[(k + 1) % 4]), bench.at(corners[(k + 2) % 4])) > 0,
    );
  return faces.every(isConvex) ? faces : undefined;
}
