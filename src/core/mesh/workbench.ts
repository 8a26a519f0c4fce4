import { pointOnArc, type Point } from "./arc";
import { arcOf, type Leg } from "./domain";
import type { Outline } from "./outline";

/** A straight piece of a curve, between two vertices at the shares `t0` and `t1` of it. */
export interface Chord {
  readonly curve: number;
  readonly from: number;
  readonly to: number;
  readonly t0: number;
  readonly t1: number;
}

/** A triangle or a quadrilateral, with its corners anticlockwise. */
export interface Face {
  readonly corners: readonly number[];
  readonly region: number;
}

export const pairNumber = (a: number, b: number): number =>
  Math.min(a, b) * 2 ** 26 + Math.max(a, b);

/** The vertices of a mesh in the making, and which of them lie on which curve. It starts with the domain's points. */
export class Workbench {
  readonly x: number[];
  readonly y: number[];
  /** The curve of each vertex that lies between the ends of one. */
  readonly curveOf = new Map<number, number>();
  private readonly stops: { vertex: number; share: number }[][];
  private readonly chords = new Map<number, Chord>();
  private readonly middles = new Map<number, number>();

  constructor(readonly outline: Outline) {
    this.x = outline.points.map(([x]) => x);
    this.y = outline.points.map(([, y]) => y);
    this.stops = outline.edges.map(({ from, to }) => [
      { vertex: from, share: 0 },
      { vertex: to, share: 1 },
    ]);
  }

  at(vertex: number): Point {
    return [this.x[vertex], this.y[vertex]];
  }

  add([x, y]: Point): number {
    this.y.push(y);
    return this.x.push(x) - 1;
  }

  pointOn(curve: number, share: number): Point {
    return pointOnArc(arcOf(this.outline, { edge: curve, reversed: false }), share);
  }

  /** Lays the first chords of a curve, with vertices at the given rising shares between its ends. */
  divide(curve: number, shares: readonly number[]): void {
    const { from, to } = this.outline.edges[curve];
    let rest: Chord = { curve, from, to, t0: 0, t1: 1 };
    for (const share of shares) rest = this.cut(rest, share)[1];
    this.chords.set(pairNumber(rest.from, rest.to), rest);
  }

  /** Puts a new vertex on the curve itself, not on the chord. */
  cut(chord: Chord, share: number): [Chord, Chord] {
    const vertex = this.add(this.pointOn(chord.curve, share));
    this.curveOf.set(vertex, chord.curve);
    this.stops[chord.curve].push({ vertex, share });
    this.chords.delete(pairNumber(chord.from, chord.to));
    const halves: [Chord, Chord] = [
      { ...chord, to: vertex, t1: share },
      { ...chord, from: vertex, t0: share },
    ];
    for (const half of halves) this.chords.set(pairNumber(half.from, half.to), half);
    return halves;
  }

  chordBetween(a: number, b: number): Chord | undefined {
    return this.chords.get(pairNumber(a, b));
  }

  /** The vertex halfway along a side, made once for the two faces that share it. */
  middleOf(a: number, b: number): number {
    let middle = this.middles.get(pairNumber(a, b));
    if (middle !== undefined) return middle;
    const chord = this.chordBetween(a, b);
    middle = chord
      ? this.cut(chord, (chord.t0 + chord.t1) / 2)[0].to
      : this.add([(this.x[a] + this.x[b]) / 2, (this.y[a] + this.y[b]) / 2]);
    this.middles.set(pairNumber(a, b), middle);
    return middle;
  }

  /** The vertices along a curve in the leg's direction, each with its share of the way. */
  along({ edge, reversed }: Leg): { vertex: number; share: number }[] {
    const stops = this.stops[edge].toSorted((a, b) => a.share - b.share);
    return reversed
      ? stops.reverse().map(({ vertex, share }) => ({ vertex, share: 1 - share }))
      : stops;
  }

  /** The vertices along several legs, short of the end of the last. */
  round(legs: readonly Leg[]): number[] {
    return legs.flatMap((leg) =>
      this.along(leg)
        .slice(0, -1)
        .map(({ vertex }) => vertex),
    );
  }

  /** Whether a vertex must stay where it is. */
  isPinned(vertex: number): boolean {
    return vertex < this.outline.points.length || this.curveOf.has(vertex);
  }
}
