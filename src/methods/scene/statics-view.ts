import {
  DISPLACEMENT,
  sampleDiagrams,
  STATION_VALUES,
  type Diagrams,
} from "../../core/statics/diagrams";
import type { Response } from "../../core/statics/response";
import { isRotation, sizeOf, SLOTS, type Structure } from "../../core/structure/structure";
import { denoise } from "../../model/text";

/** Static results made ready to be shown, with rounding noise set to zero. */
export interface StaticsView {
  readonly diagrams: Diagrams;
  /** One of each for a single case; the least and the greatest values for an envelope. */
  readonly displacements: readonly Float64Array[];
  readonly reactions: readonly Float64Array[];
  readonly endForces: readonly Float64Array[];
  /** The largest magnitude of each internal force. */
  readonly largestForces: readonly number[];
  readonly largestDisplacement: number;
  /** Each member's largest normal stress, where it was asked for. */
  readonly stresses?: Float64Array;
}

export function staticsView(structure: Structure, responses: readonly Response[]): StaticsView {
  const size = sizeOf(structure);
  const diagrams = sampleDiagrams(structure, responses);
  const forceScale = Math.max(...responses.map((response) => response.forceScale));
  const cleanForce = (value: number, slot: number) =>
    denoise(value, forceScale * (isRotation(slot) ? size : 1));

  const largestForces = new Array<number>(SLOTS).fill(0);
  let largestDisplacement = 0;
  for (const curve of diagrams.curves) {
    for (let first = 0; first < curve.length; first += STATION_VALUES) {
      for (let k = 0; k < SLOTS; k++) {
        curve[first + k] = cleanForce(curve[first + k], k);
        largestForces[k] = Math.max(largestForces[k], Math.abs(curve[first + k]));
      }
      const moved = first + DISPLACEMENT;
      largestDisplacement = Math.max(
        largestDisplacement,
        Math.hypot(curve[moved], curve[moved + 1], curve[moved + 2]),
      );
    }
  }
  // With beams that do not stretch, everything that moves may be noise.
  const stretch =
    structure.members.reduce(
      (least, { compliance }) => Math.min(least, compliance.axial),
      Infinity,
    ) *
    size *
    forceScale;
  const typicalMotion = Math.max(largestDisplacement, stretch);
  const cleanMotion = (value: number, slot: number) =>
    denoise(value, typicalMotion / (isRotation(slot) ? size : 1));

  const bounds = (valuesOf: (response: Response) => Float64Array, clean: typeof cleanForce) => {
    const [first, ...others] = responses.map(valuesOf);
    return (others.length === 0 ? [Math.min] : [Math.min, Math.max]).map((pick) =>
      first.map((value, slot) =>
        clean(
          others.reduce((bound, other) => pick(bound, other[slot]), value),
          slot,
        ),
      ),
    );
  };
  return {
    diagrams,
    displacements: bounds((response) => response.displacements, cleanMotion),
    reactions: bounds((response) => response.reactions, cleanForce),
    endForces: bounds((response) => response.endForces, cleanForce),
    largestForces,
    largestDisplacement: denoise(largestDisplacement, typicalMotion),
  };
}
