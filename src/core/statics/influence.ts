import { noLoading, openLoadingOn, type Loading } from "../structure/loading";
import { memberGeometry, SLOTS, type Structure } from "../structure/structure";
import type { Trace } from "../trace";
import { toLocal, type Vec3 } from "../vec3";
import { internalForces, memberState } from "./member-state";
import type { Response } from "./response";

/** A reaction, or an internal force at a share of a member's length. */
export type Effect = { readonly component: number } & (
  { readonly node: number } | { readonly member: number; readonly at: number }
);

/** A member that the load travels over, and whether it meets that member's end first. */
export interface Leg {
  readonly member: number;
  readonly reversed: boolean;
}

export interface Ordinate {
  readonly member: number;
  readonly at: number;
  /** The distance travelled. */
  readonly distance: number;
  readonly value: number;
}

export interface InfluenceLine {
  readonly ordinates: readonly Ordinate[];
  /** By Simpson's rule, which is exact: between its kinks the line is a cubic. */
  readonly area: number;
}

export interface InfluenceEvent {
  kind: "position";
  ordinate: Ordinate;
  response: Response;
}

export function effectIn(
  structure: Structure,
  response: Response,
  effect: Effect,
  justBefore = false,
): number {
  if ("node" in effect) return response.reactions[SLOTS * effect.node + effect.component];
  const state = memberState(structure, response, effect.member);
  return internalForces(state, effect.at * state.length, justBefore)[effect.component];
}

const downIn = ({ dimension }: Structure): Vec3 => (dimension === 2 ? [0, -1, 0] : [0, 0, -1]);

/** A downward load of one on each length of the path. */
export function uniformLoading(structure: Structure, path: readonly Leg[]): Loading {
  const loading = noLoading(structure.nodeCount);
  for (const { member } of path) {
    const { length, axes } = memberGeometry(structure, member);
    toLocal(axes, downIn(structure)).forEach((value, component) =>
      openLoadingOn(loading, member).spreads.push({
        component,
        from: 0,
        to: length,
        start: value,
        end: value,
      }),
    );
  }
  return loading;
}

/** Moves a downward unit load along the path, in an even number of `steps` a member, and solves each. */
export function influenceLine(
  structure: Structure,
  effect: Effect,
  path: readonly Leg[],
  steps: number,
  solve: (loading: Loading) => Response,
  trace?: Trace<InfluenceEvent>,
): InfluenceLine {
  const ordinates: Ordinate[] = [];
  let [travelled, area] = [0, 0];
  for (const { member, reversed } of path) {
    const { length, axes } = memberGeometry(structure, member);
    const section = "member" in effect && effect.member === member ? effect.at : undefined;
    const stops = [...new Set([0, section ?? 0, 1])].sort((a, b) => (reversed ? b - a : a - b));

    stops.slice(1).forEach((to, k) => {
      const from = stops[k];
      for (let step = 0; step <= steps; step++) {
        const at = step === steps ? to : from + ((to - from) * step) / steps;
        const loading = noLoading(structure.nodeCount);
        toLocal(axes, downIn(structure)).forEach((value, component) =>
          openLoadingOn(loading, member).points.push({ component, at: at * length, value }),
        );
        const response = solve(loading);
        // A load right at the section counts as being on the side from which this stretch comes.
        const value = effectIn(
          structure,
          response,
          effect,
          section !== undefined && Math.min(from, to) >= section,
        );
        const ordinate = {
          member,
          at,
          distance: travelled + length * (reversed ? 1 - at : at),
          value,
        };
        ordinates.push(ordinate);
        area +=
          ((step % steps === 0 ? 1 : step % 2 === 1 ? 4 : 2) *
            value *
            Math.abs(to - from) *
            length) /
          (3 * steps);
        trace?.({ kind: "position", ordinate, response });
      }
    });
    travelled += length;
  }
  return { ordinates, area };
}
