import { addScaled, groupBy, largestMagnitude, leastBy, range } from "../arrays";
import { mechanismAt, type Rank } from "./rank";

const NEGLIGIBLE = 1e-8;
/** Comparing every pair of motions is for models that a person would step through. */
const MOST_WORK = 3e6;

function cleaned(motion: Float64Array): Float64Array {
  const largest = largestMagnitude(motion);
  return motion.map((value) => (Math.abs(value) < NEGLIGIBLE * largest ? 0 : value / largest));
}

const reachOf = (motion: Float64Array) =>
  motion.reduce((count, value) => count + Number(value !== 0), 0);

/**
 * Up to `most` independent mechanisms by freedom, the smallest first. A multiple of one is taken
 * from another for as long as that leaves fewer freedoms moving.
 */
export function localMechanisms(rank: Rank, most: number): Float64Array[] {
  const motions = rank.pins.slice(0, most).map((pin) => cleaned(mechanismAt(rank, pin)));
  const freedoms = range(rank.discretised.freedoms.count);
  for (let isImproving = motions.length ** 2 * freedoms.length <= MOST_WORK; isImproving;) {
    isImproving = false;
    for (const a of motions.keys()) {
      for (const other of motions.filter((_, b) => b !== a)) {
        const motion = motions[a];
        const common = freedoms.filter((j) => motion[j] !== 0 && other[j] !== 0);
        if (common.length === 0) continue;
        const [j] = leastBy(
          [...groupBy(common, (k) => Math.fround(motion[k] / other[k])).values()],
          ({ length }) => -length,
        );
        const tried = motion.slice();
        addScaled(tried, -motion[j] / other[j], other);
        if (reachOf(cleaned(tried)) < reachOf(motion))
          [motions[a], isImproving] = [cleaned(tried), true];
      }
    }
  }
  return motions.sort((a, b) => reachOf(a) - reachOf(b));
}
