// How far a response is from the laws that it must obey, each as a share of a typical value. None
// of this uses a stiffness or an equilibrium matrix.
import { addScaled, largestMagnitude } from "../arrays";
import { loadIntegral } from "../structure/loading";
import { BENDING_PLANES, isReleased } from "../structure/member";
import {
  isRotation,
  memberGeometry,
  positionOf,
  RX,
  sizeOf,
  SLOTS,
  turnTriples,
  UX,
  type Structure,
} from "../structure/structure";
import { add, cross, scale, subtract, toGlobal, vec3At, type Vec3 } from "../vec3";
import { elasticLine, lengthwiseDeformation, memberState } from "./member-state";
import { planeStresses } from "./plane-stresses";
import type { Response } from "./response";

function relativeForce(structure: Structure, response: Response, bySlot: Float64Array): number {
  const size = sizeOf(structure);
  return (
    largestMagnitude(bySlot.map((force, slot) => (isRotation(slot) ? force / size : force))) /
    (response.forceScale || 1)
  );
}

/** The resultant of all loads and reactions. */
export function overallImbalance(structure: Structure, response: Response): number {
  const total = new Float64Array(SLOTS);
  const origin = positionOf(structure, 0);
  const act = (node: number, force: Vec3, couple: Vec3) =>
    addScaled(total, 1, [
      ...force,
      ...add(couple, cross(subtract(positionOf(structure, node), origin), force)),
    ]);

  for (const forces of [response.loading.nodal, response.reactions]) {
    for (let node = 0; node < structure.nodeCount; node++)
      act(node, vec3At(forces, SLOTS * node), vec3At(forces, SLOTS * node + RX));
  }
  response.loading.onMembers.forEach((loading, m) => {
    const { length, axes } = memberGeometry(structure, m);
    const sum = (first: number, order: number): Vec3 =>
      toGlobal(
        axes,
        vec3At(
          [0, 1, 2].map((k) => loadIntegral(loading, first + k, order, length)),
          0,
        ),
      );
    act(
      structure.memberEnds[2 * m + 1],
      sum(UX, 0),
      add(sum(RX, 0), cross(scale(axes[0], -1), sum(UX, 1))),
    );
  });
  return relativeForce(structure, response, total);
}

/** The largest force left over at a joint, from its load, its reaction, its members' ends and its elements' stresses. */
export function jointImbalance(structure: Structure, response: Response): number {
  const { nodalForces } = planeStresses(structure, response);
  const left = response.loading.nodal.map(
    (load, slot) => load + response.reactions[slot] - nodalForces[slot],
  );
  for (let m = 0; m < structure.members.length; m++) {
    const ends = response.endForces.slice(2 * SLOTS * m, 2 * SLOTS * (m + 1));
    turnTriples(ends, memberGeometry(structure, m).axes, toGlobal).forEach((force, k) => {
      left[SLOTS * structure.memberEnds[2 * m + Number(k >= SLOTS)] + (k % SLOTS)] -= force;
    });
  }
  return relativeForce(structure, response, left);
}

/** The largest gap between a member, deformed by its own forces, and the nodes that it joins. */
export function largestMisfit(structure: Structure, response: Response): number {
  let [gap, typical] = [0, 0];
  for (let m = 0; m < structure.members.length; m++) {
    const state = memberState(structure, response, m);
    const { length, releases, member, nodeDisplacements: moved } = state;
    const compare = (own: number, ofNodes: number, lever: number) => {
      gap = Math.max(gap, lever * Math.abs(own - ofNodes));
      typical = Math.max(typical, lever * Math.abs(ofNodes));
    };
    typical = Math.max(
      typical,
      Math.hypot(...vec3At(moved, 0)),
      structure.members[m].compliance.axial * length * response.forceScale,
    );

    for (const component of [UX, RX]) {
      if (isReleased(releases, 0, component) || isReleased(releases, 1, component)) continue;
      compare(
        lengthwiseDeformation(state, component, length),
        moved[SLOTS + component] - moved[component],
        component === UX ? 1 : length,
      );
    }
    if (member.isBar) continue;
    const line = elasticLine(state);
    BENDING_PLANES.forEach(({ moment, sign }, plane) => {
      for (const end of [0, 1] as const) {
        if (!isReleased(releases, end, moment))
          compare(line.turnAt(plane, end * length), sign * moved[SLOTS * end + moment], length);
      }
    });
  }
  return gap / (typical || 1);
}
