import { bisect } from "../arrays";
import { SLOTS, type Structure } from "../structure/structure";
import { norm, toGlobal, vec3At } from "../vec3";
import { elasticLine, internalForces, memberState } from "./member-state";
import type { Response } from "./response";
import { stationsAlong, type Extremes } from "./stations";

/** A station holds the six internal forces, then its displacement along global x, y and z. */
export const DISPLACEMENT = SLOTS;
export const STATION_VALUES = SLOTS + 3;

/** Results along every member, sampled for drawing. */
export interface Diagrams {
  /** Member `m` has the stations `start[m]` to `start[m + 1] - 1`. */
  readonly start: Int32Array;
  /** Each station's place along its member, from 0 to 1. A place comes twice where a load starts. */
  readonly at: Float64Array;
  /** One curve for a single response; the least and the greatest values for an envelope. */
  readonly curves: readonly Float64Array[];
  /** In any one response. The bounds of an envelope mix the cases, so it cannot be read from them. */
  readonly largestDisplacement: number;
}

/** A large model draws each member a few pixels long, and needs fewer stations. */
const divisionsFor = (memberCount: number) =>
  memberCount <= 500 ? 24 : memberCount <= 20_000 ? 6 : 3;

export function sampleDiagrams(structure: Structure, responses: readonly Response[]): Diagrams {
  const { members } = structure;
  const start = new Int32Array(members.length + 1);
  const at: number[] = [];
  let largestDisplacement = 0;
  const [least, greatest]: number[][] = [[], []];

  members.forEach(({ isBar }, m) => {
    const states = responses.map((response) => memberState(structure, response, m));
    const lines = states.map(elasticLine);
    for (const { x, justBefore } of stationsAlong(
      states,
      isBar ? 1 : divisionsFor(members.length),
    )) {
      const first = STATION_VALUES * (at.push(x / states[0].length) - 1);
      states.forEach((state, r) => {
        const values = internalForces(state, x, justBefore).concat(
          toGlobal(state.axes, lines[r].displacementAt(x)),
        );
        largestDisplacement = Math.max(largestDisplacement, norm(vec3At(values, DISPLACEMENT)));
        values.forEach((value, k) => {
          least[first + k] = r === 0 ? value : Math.min(least[first + k], value);
          if (states.length > 1)
            greatest[first + k] = r === 0 ? value : Math.max(greatest[first + k], value);
        });
      });
    }
    start[m + 1] = at.length;
  });
  const curves = responses.length > 1 ? [least, greatest] : [least];
  return {
    start,
    largestDisplacement,
    at: Float64Array.from(at),
    curves: curves.map((curve) => Float64Array.from(curve)),
  };
}

/** The value anywhere along a member, by the cubic through the nearest stations of its stretch. */
export function readDiagram(
  { start, at }: Diagrams,
  curve: Float64Array,
  member: number,
  component: number,
  place: number,
): number {
  let to = bisect(at, start[member] + 1, start[member + 1] - 1, place);
  let from = to - 1;
  const continuesBack = () => from > start[member] && at[from - 1] < at[from];
  const continuesOn = () => to + 1 < start[member + 1] && at[to + 1] > at[to];
  for (let round = 0; round < 2; round++) {
    if (to - from < 3 && continuesBack()) from--;
    if (to - from < 3 && continuesOn()) to++;
  }
  let value = 0;
  for (let i = from; i <= to; i++) {
    let weight = 1;
    for (let j = from; j <= to; j++) if (j !== i) weight *= (place - at[j]) / (at[i] - at[j]);
    value += weight * curve[STATION_VALUES * i + component];
  }
  return value;
}

/** Over all the curves; places are from 0 to 1. */
export function diagramExtremes(
  { start, at, curves }: Diagrams,
  member: number,
  component: number,
): Extremes {
  const extremes = { max: { value: -Infinity, at: 0 }, min: { value: Infinity, at: 0 } };
  for (const curve of curves) {
    for (let s = start[member]; s < start[member + 1]; s++) {
      const value = curve[STATION_VALUES * s + component];
      if (value > extremes.max.value) extremes.max = { value, at: at[s] };
      if (value < extremes.min.value) extremes.min = { value, at: at[s] };
    }
  }
  return extremes;
}
