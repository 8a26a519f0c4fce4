import { GAUSS_3 } from "../quadrature";
import { SLOTS } from "./structure";

/** A force or a couple on a member, in member axes, at a distance from its start. */
export interface PointLoad {
  readonly component: number;
  readonly at: number;
  readonly value: number;
}

/** A force per length along one member axis, varying linearly between two distances. */
export interface SpreadLoad {
  readonly component: number;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

export interface MemberLoading {
  readonly points: PointLoad[];
  readonly spreads: SpreadLoad[];
  /** What heat or a misfit would do to the free member: its strain, and v″ and w″. */
  strain: number;
  readonly curvature: [number, number];
}

/** One load case or combination. */
export interface Loading {
  /** By slot, in global axes. */
  readonly nodal: Float64Array;
  /** By slot, in the support's axes. */
  readonly settlements: Map<number, number>;
  readonly onMembers: Map<number, MemberLoading>;
}

export const noLoading = (nodeCount: number): Loading => ({
  nodal: new Float64Array(SLOTS * nodeCount),
  settlements: new Map(),
  onMembers: new Map(),
});

const noMemberLoading = (): MemberLoading => ({
  points: [],
  spreads: [],
  strain: 0,
  curvature: [0, 0],
});
const UNLOADED = noMemberLoading();

export const loadingOn = ({ onMembers }: Loading, member: number): Readonly<MemberLoading> =>
  onMembers.get(member) ?? UNLOADED;

/** The record to which a member's loads are added. */
export function openLoadingOn({ onMembers }: Loading, member: number): MemberLoading {
  const loading = onMembers.get(member) ?? noMemberLoading();
  onMembers.set(member, loading);
  return loading;
}

const FACTORIAL = [1, 1, 2, 6];

/**
 * The loads of one component from the start up to x, each times (x − s)ⁿ / n! for its place s.
 * Order 0 is their sum and order 1 their moment about x; each order is the integral of the one
 * before. Three Gauss points make that exact up to order 3. A point load at x itself counts unless
 * `justBefore` is set.
 */
export function loadIntegral(
  { points, spreads }: MemberLoading,
  component: number,
  order: number,
  x: number,
  justBefore = false,
): number {
  let sum = 0;
  for (const load of points) {
    if (load.component !== component || load.at > x || (justBefore && load.at === x)) continue;
    sum += load.value * (x - load.at) ** order;
  }
  for (const load of spreads) {
    if (load.component !== component || load.from >= x) continue;
    const reach = Math.min(x, load.to) - load.from;
    const slope = (load.end - load.start) / (load.to - load.from);
    for (const { at, weight } of GAUSS_3) {
      const s = at * reach;
      sum += weight * reach * (load.start + slope * s) * (x - load.from - s) ** order;
    }
  }
  return sum / FACTORIAL[order];
}
