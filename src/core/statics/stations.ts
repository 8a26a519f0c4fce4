import { UX, UY, UZ } from "../structure/structure";
import { internalForces, type MemberState } from "./member-state";

/** A section of a member. Under a point load there are two: just before it, and just after. */
export interface Station {
  readonly x: number;
  readonly justBefore: boolean;
}

/**
 * Sections that catch every jump, kink and peak of the internal forces in any of the states, which
 * are of one member, with about `divisions` even steps besides.
 */
export function stationsAlong(states: readonly MemberState[], divisions: number): Station[] {
  const { length } = states[0];
  const breaks = new Set([0, length]);
  for (const { loading } of states) {
    for (const { at } of loading.points) breaks.add(at);
    for (const { from, to } of loading.spreads) breaks.add(from).add(to);
  }
  const sorted = [...breaks].sort((a, b) => a - b);
  const spread = states.filter(({ loading }) => loading.spreads.length > 0);

  return sorted.slice(1).flatMap((to, k) => {
    const from = sorted[k];
    // Four points fix a cubic, so a diagram can be read exactly between its stations.
    const steps = Math.max(
      spread.length > 0 ? 3 : 1,
      Math.ceil((divisions * (to - from)) / length),
    );
    const shares = spread.flatMap((state) => peaksBetween(state, from, to));
    for (let step = 1; step < steps; step++) shares.push(step / steps);
    const inner = shares
      .filter((t) => t > 1e-6 && t < 1 - 1e-6)
      .sort((a, b) => a - b)
      .filter((t, i, all) => i === 0 || t - all[i - 1] > 1e-6);
    return [
      { x: from, justBefore: false },
      ...inner.map((t) => ({ x: from + t * (to - from), justBefore: false })),
      { x: to, justBefore: true },
    ];
  });
}

/**
 * Between two breaks the forces are parabolas a t² + b t + c. They peak at their vertices, and the
 * moments peak at the roots of the shears. Returns those t; some may lie outside 0 to 1, or be NaN.
 */
function peaksBetween(state: MemberState, from: number, to: number): number[] {
  const [first, middle, last] = [
    internalForces(state, from),
    internalForces(state, (from + to) / 2),
    internalForces(state, to, true),
  ];
  return [UX, UY, UZ].flatMap((k) => {
    const a = 2 * (first[k] - 2 * middle[k] + last[k]);
    const [b, c] = [last[k] - first[k] - a, first[k]];
    const vertex = Math.abs(a) > 1e-12 * Math.abs(c) ? -b / (2 * a) : NaN;
    if (k === UX) return [vertex];
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    return [vertex, q / a, c / q];
  });
}

export interface Peak {
  readonly value: number;
  /** The distance from the member's start. */
  readonly at: number;
}

export interface Extremes {
  max: Peak;
  min: Peak;
}

/** The largest and smallest value of each internal force. */
export function extremesOf(state: MemberState): Extremes[] {
  const extremes = internalForces(state, 0).map((value) => ({
    max: { value, at: 0 },
    min: { value, at: 0 },
  }));
  for (const { x, justBefore } of stationsAlong([state], 1)) {
    internalForces(state, x, justBefore).forEach((value, k) => {
      if (value > extremes[k].max.value) extremes[k].max = { value, at: x };
      if (value < extremes[k].min.value) extremes[k].min = { value, at: x };
    });
  }
  return extremes;
}
