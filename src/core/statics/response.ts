import type { Discretised } from "../structure/discretise";
import { FIXED, fromNodeAxes } from "../structure/freedoms";
import type { Loading } from "../structure/loading";
import { addEndForces, modesOf, releasesOf } from "../structure/member";
import { deformationsOf, forcesOf, nodalForcesOf } from "../structure/natural-elements";
import { isRotation, memberGeometry, sizeOf, SLOTS } from "../structure/structure";
import type { LoadEffects } from "./load-effects";

/** What any method of analysis must find: displacements by slot in node axes, and natural forces. */
export interface State {
  readonly displacements: Float64Array;
  readonly forces: Float64Array;
}

/** A structure's answer to one loading. */
export interface Response {
  readonly loading: Loading;
  /** By slot, in global axes. */
  readonly displacements: Float64Array;
  /** By slot, in global axes, springs included. */
  readonly reactions: Float64Array;
  readonly naturalForces: Float64Array;
  /** Twelve for each member: the forces on its two ends, in its own axes. */
  readonly endForces: Float64Array;
  /** A typical large force. Rounding noise is judged against it. */
  readonly forceScale: number;
}

export function responseFrom(
  discretised: Discretised,
  loading: Loading,
  effects: LoadEffects,
  state: State,
): Response {
  const { structure, freedoms, elements, firstSpring } = discretised;
  const resisted = nodalForcesOf(elements, state.forces);
  const bySprings = nodalForcesOf(elements, state.forces, firstSpring);
  const reactions = resisted.map(
    (force, slot) =>
      (freedoms.numberOf[slot] === FIXED ? force - effects.nodal[slot] : 0) - bySprings[slot],
  );

  const endForces = new Float64Array(2 * SLOTS * structure.members.length);
  structure.members.forEach((member, m) => {
    const ends = endForces.subarray(2 * SLOTS * m, 2 * SLOTS * (m + 1));
    const { length } = memberGeometry(structure, m);
    ends.set(effects.carried.get(m) ?? []);
    modesOf(releasesOf(member, structure.dimension)).forEach((mode, k) => {
      addEndForces(ends, mode, length, state.forces[elements.forceStart[m] + k]);
    });
  });

  const size = sizeOf(structure);
  const largest = (forces: Float64Array) =>
    forces.reduce(
      (most, force, slot) => Math.max(most, Math.abs(force) / (isRotation(slot) ? size : 1)),
      0,
    );
  // A determinate structure that is only heated has no force but the noise of those that cancelled.
  const imposed = deformationsOf(elements, effects.settlements).map(
    (value, k) => value - effects.initial[k],
  );
  const cancelled = largest(nodalForcesOf(elements, forcesOf(elements, imposed)));
  return {
    loading,
    displacements: fromNodeAxes(freedoms, state.displacements),
    reactions: fromNodeAxes(freedoms, reactions),
    naturalForces: state.forces,
    endForces,
    forceScale: Math.max(
      largest(endForces),
      largest(reactions),
      largest(effects.nodal),
      1e-4 * cancelled,
    ),
  };
}
