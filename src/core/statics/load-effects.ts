import { largestMagnitude } from "../arrays";
import type { Discretised } from "../structure/discretise";
import { ABSENT, toNodeAxes } from "../structure/freedoms";
import type { Loading } from "../structure/loading";
import { carryLoads, releasesOf } from "../structure/member";
import { memberGeometry, nodeOfSlot, SLOTS, turnTriples } from "../structure/structure";
import { toGlobal } from "../vec3";
import { StaticsFault } from "./fault";

/** A loading, reduced to what the nodes and the natural forces see of it. */
export interface LoadEffects {
  /** By slot, in node axes: the node loads, and what the members pass on of their own. */
  readonly nodal: Float64Array;
  /** By slot, in node axes. */
  readonly settlements: Float64Array;
  /** The deformation of each natural force when all of them are zero. */
  readonly initial: Float64Array;
  /** The end forces of each loaded member when its natural forces are zero. */
  readonly carried: ReadonlyMap<number, Float64Array>;
}

export type Actions = Omit<LoadEffects, "carried">;

export function loadEffects(
  { structure, freedoms, elements }: Discretised,
  loading: Loading,
): LoadEffects {
  const global = loading.nodal.slice();
  const initial = new Float64Array(elements.forceCount);
  const carried = new Map<number, Float64Array>();

  loading.onMembers.forEach((loads, m) => {
    const member = structure.members[m];
    const { length, axes } = memberGeometry(structure, m);
    const state = carryLoads(member, releasesOf(member, structure.dimension), length, loads);
    if (!state) throw new StaticsFault({ kind: "unheld-torque", member: m });
    carried.set(m, state.endForces);
    initial.set(state.deformations, elements.forceStart[m]);
    turnTriples(state.endForces.slice(), axes, toGlobal).forEach((force, k) => {
      global[SLOTS * structure.memberEnds[2 * m + Number(k >= SLOTS)] + (k % SLOTS)] -= force;
    });
  });

  const nodal = toNodeAxes(freedoms, global);
  const noise = 1e-9 * largestMagnitude(nodal);
  const unheld = nodal.findIndex(
    (load, slot) => freedoms.numberOf[slot] === ABSENT && Math.abs(load) > noise,
  );
  if (unheld >= 0) throw new StaticsFault({ kind: "unheld-moment", node: nodeOfSlot(unheld) });

  const settlements = new Float64Array(nodal.length);
  loading.settlements.forEach((value, slot) => (settlements[slot] = value));
  return { nodal, settlements, initial, carried };
}
