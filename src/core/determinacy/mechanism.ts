// Is there a motion that deforms nothing? That is, a u ≠ 0 with Aᵗ u = 0.
import { addScaled, dot, largestMagnitude, leastBy, range } from "../arrays";
import { factorise, solveFactored, type Factor } from "../linalg/cholesky";
import type { Symbolic } from "../linalg/symbolic";

import { seededRandom } from "../random";
import { assemble } from "../structure/assemble";
import type { Discretised } from "../structure/discretise";
import { fromNodeAxes, gatherFree, scatterFree } from "../structure/freedoms";
import {
  deformationsOf,
  forcesOf,
  nodalForcesOf,
  stiffnessDiagonal,
} from "../structure/natural-elements";
import { geometricForm } from "./geometric";

/** A motion counts as free when it deforms the members by less than this share of its size. */
const FREE_MOTION_STRAIN = 1e-9;
/** Added to the diagonal of A Aᵗ so that it can be factorised when it is singular. */
const SHIFT = 1e-13;
const MOST_ITERATIONS = 40;
/** Far above what rounding leaves of a zero eigenvalue of the scaled stiffness matrix. */
const CLEARLY_STIFF = 1e-10;

function randomVector(size: number): Float64Array {
  const random = seededRandom(1);
  return new Float64Array(size).map(() => random() - 0.5);
}

/** One free motion, by slot and in global axes, or undefined when the structure is stable. */
export function findMechanism(
  discretised: Discretised,
  symbolic: Symbolic,
): Float64Array | undefined {
  const geometric = geometricForm(discretised);
  const { freedoms, elements, pattern } = geometric;
  if (freedoms.count === 0) return undefined;

  const gram = assemble(geometric);
  let factor: Factor | undefined;
  for (let shift = SHIFT; !factor; shift *= 10) {
    if (shift > 1) throw new RangeError("The structure's geometry is not finite.");
    for (let j = 0; j < pattern.size; j++)
      gram.values[pattern.columnStart[j]] += shift * (1 + gram.values[pattern.columnStart[j]]);
    factor = factorise(gram, symbolic);
  }
  const shifted = factor;

  // Inverse iteration, written as the removal of the part of x that deforms members. The
  // deformation comes from A itself, so the squaring in A Aᵗ costs no accuracy.
  function freePartOf(x: Float64Array): Float64Array | undefined {
    let before = Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const size = Math.sqrt(dot(x, x));
      if (size === 0) return undefined;
      x = x.map((value) => value / size);
      const deformations = deformationsOf(elements, scatterFree(freedoms, x));
      const strain = Math.sqrt(dot(deformations, deformations));
      if (strain < FREE_MOTION_STRAIN) return x;
      if (iteration > 3 && strain > 0.9 * before) return undefined;
      before = strain;
      addScaled(
        x,
        -1,
        solveFactored(shifted, gatherFree(freedoms, nodalForcesOf(elements, deformations))),
      );
    }
    return undefined;
  }

  const mixture = freePartOf(randomVector(freedoms.count));
  if (!mixture) return undefined;
  // A random start mixes every mechanism. Pushing on one freedom gives a motion that reads better.
  const push = new Float64Array(freedoms.count);
  push[leastBy(range(freedoms.count), (i) => -Math.abs(mixture[i]))] = 1;
  const motion = scatterFree(freedoms, freePartOf(push) ?? mixture);
  const largest = largestMagnitude(motion);
  return fromNodeAxes(
    freedoms,
    motion.map((value, slot) => value / largest / geometric.slotScale(slot)),
  );
}

/**
 * Whether the factor of K already rules a mechanism out, which spares `findMechanism` its second
 * factorisation. Inverse iteration finds the softest motion; its energy is weighed against the
 * stiffness of the nodes that it moves.
 */
export function isClearlyStable({ freedoms, elements }: Discretised, factor: Factor): boolean {
  if (freedoms.count === 0) return true;
  // A node's three translations share one weight, or a direction with no stiffness would hide.
  const tripleStiffness = new Float64Array(elements.slotCount / 3);
  stiffnessDiagonal(elements).forEach(
    (value, slot) => (tripleStiffness[Math.floor(slot / 3)] += value),
  );
  const weight = Float64Array.from(
    freedoms.slotOf,
    (slot) => tripleStiffness[Math.floor(slot / 3)],
  );

  let x: Float64Array = randomVector(freedoms.count).map(
    (value, j) => value / Math.sqrt(weight[j]),
  );
  for (let iteration = 0; iteration < 2; iteration++)
    x = solveFactored(
      factor,
      x.map((value, j) => value * weight[j]),
    );
  const deformations = deformationsOf(elements, scatterFree(freedoms, x));
  return (
    dot(deformations, forcesOf(elements, deformations)) >
    CLEARLY_STIFF *
      dot(
        x,
        x.map((value, j) => value * weight[j]),
      )
  );
}
