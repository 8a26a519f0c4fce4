// What happens between the ends of a member, in closed form.
import { loadingOn, loadIntegral, type MemberLoading } from "../structure/loading";
import { BENDING_PLANES, isReleased, releasesOf } from "../structure/member";
import {
  memberGeometry,
  RX,
  SLOTS,
  turnTriples,
  UX,
  type MemberGeometry,
  type StructuralMember,
  type Structure,
} from "../structure/structure";
import { toLocal, type Vec3 } from "../vec3";
import type { Response } from "./response";

/**
 * Internal forces are indexed like slots: axial force (tension positive), shear along y and z,
 * torque, and the moments about y and z. A positive moment sags, stretching the side of the member
 * that faces −z or −y, and the shear is that moment's slope.
 */
export const INTERNAL_FORCES = [
  "axial",
  "shearY",
  "shearZ",
  "torsion",
  "momentY",
  "momentZ",
] as const;

export interface MemberState extends MemberGeometry {
  readonly member: StructuralMember;
  readonly releases: number;
  readonly loading: MemberLoading;
  /** Twelve each, in member axes. */
  readonly endForces: Float64Array;
  readonly nodeDisplacements: Float64Array;
}

export function memberState(structure: Structure, response: Response, m: number): MemberState {
  const given = structure.members[m];
  const member =
    structure.axiallyRigid && !given.isBar
      ? { ...given, compliance: { ...given.compliance, axial: 0 } }
      : given;
  const { length, axes } = memberGeometry(structure, m);
  const moved = new Float64Array(2 * SLOTS);
  for (let k = 0; k < moved.length; k++) {
    moved[k] =
      response.displacements[
        SLOTS * structure.memberEnds[2 * m + Number(k >= SLOTS)] + (k % SLOTS)
      ];
  }
  return {
    length,
    axes,
    member,
    releases: releasesOf(member, structure.dimension),
    loading: loadingOn(response.loading, m),
    endForces: response.endForces.subarray(2 * SLOTS * m, 2 * SLOTS * (m + 1)),
    nodeDisplacements: turnTriples(moved, axes, toLocal),
  };
}

/** A bar hands the loads across it straight to its ends, so it has only an axial force. */
export function internalForces(
  { member, loading, endForces }: MemberState,
  x: number,
  justBefore = false,
): number[] {
  const sum = (component: number, order: number) =>
    loadIntegral(loading, component, order, x, justBefore);
  const forces = [-endForces[UX] - sum(UX, 0), 0, 0, 0, 0, 0];
  if (member.isBar) return forces;
  forces[RX] = -endForces[RX] - sum(RX, 0);
  for (const { force, moment, sign } of BENDING_PLANES) {
    forces[force] = endForces[force] + sum(force, 0);
    forces[moment] =
      endForces[force] * x + sum(force, 1) - sign * (endForces[moment] + sum(moment, 0));
  }
  return forces;
}

/** How much the stretch from 0 to x lengthens (component UX) or twists (RX). */
export function lengthwiseDeformation(
  { member, loading, endForces }: MemberState,
  component: number,
  x: number,
): number {
  const area = -endForces[component] * x - loadIntegral(loading, component, 1, x);
  return component === UX
    ? member.compliance.axial * area + loading.strain * x
    : member.compliance.torsion * area;
}

/** The turn of the section at x, and its deflection, against the section at the start. */
function bend(
  { member, loading, endForces }: MemberState,
  plane: number,
  x: number,
): { turn: number; deflection: number } {
  if (member.isBar) return { turn: 0, deflection: 0 };
  const { force, moment, sign } = BENDING_PLANES[plane];
  const sum = (component: number, order: number) => loadIntegral(loading, component, order, x);
  const [shear, sagging] = [endForces[force], -sign * endForces[moment]];
  const [bending, curvature] = [member.compliance.bending[plane], loading.curvature[plane]];
  const area = sagging * x + (shear * x ** 2) / 2 + sum(force, 2) - sign * sum(moment, 1);
  const areaMoment =
    (sagging * x ** 2) / 2 + (shear * x ** 3) / 6 + sum(force, 3) - sign * sum(moment, 2);
  return {
    turn: bending * area + curvature * x,
    deflection:
      bending * areaMoment +
      (curvature * x ** 2) / 2 -
      member.compliance.shear[plane] * (shear * x + sum(force, 1)),
  };
}

export interface ElasticLine {
  /** In member axes. */
  displacementAt(x: number): Vec3;
  /** The slope of the section in a bending plane. At a hinge it differs from the node's. */
  turnAt(plane: number, x: number): number;
  twistAt(x: number): number;
}

/** The true deflected curve. It is pinned to the nodes by whichever end conditions are not released. */
export function elasticLine(state: MemberState): ElasticLine {
  const { length, releases, nodeDisplacements: moved } = state;
  const lengthwise = (component: number) => {
    const start = isReleased(releases, 0, component)
      ? moved[SLOTS + component] - lengthwiseDeformation(state, component, length)
      : moved[component];
    return (x: number) => start + lengthwiseDeformation(state, component, x);
  };
  const slide = lengthwise(UX);

  const starts = BENDING_PLANES.map(({ force, moment, sign }, plane) => {
    const whole = bend(state, plane, length);
    let turn = (moved[SLOTS + force] - moved[force] - whole.deflection) / length;
    if (isReleased(releases, 0, force) || isReleased(releases, 1, force)) {
      turn = isReleased(releases, 0, moment)
        ? sign * moved[SLOTS + moment] - whole.turn
        : sign * moved[moment];
    }
    const offset = isReleased(releases, 0, force)
      ? moved[SLOTS + force] - turn * length - whole.deflection
      : moved[force];
    return { turn, offset };
  });

  const across = (plane: number, x: number) =>
    starts[plane].offset + starts[plane].turn * x + bend(state, plane, x).deflection;
  return {
    displacementAt: (x) => [slide(x), across(0, x), across(1, x)],
    twistAt: lengthwise(RX),
    turnAt: (plane, x) => starts[plane].turn + bend(state, plane, x).turn,
  };
}
