import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { apart } from "./arc";
import { pairNumber, type Workbench } from "./workbench";

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => Math.floor(edge / 3);

export const OUTSIDE = -1;

/** Four far points, which belong to no region. */
const FRAME = [
  [-3, -3],
  [3, -3],
  [3, 3],
  [-3, 3],
];

/**
 * A constrained Delaunay triangulation that takes more vertices. Triangle `t` has the half-edges
 * 3t to 3t + 2, anticlockwise. Half-edge `e` starts at `origin[e]`, and `twin[e]` runs the other way
 * along it, or is -1. A wall is a chord of a curve: it is never flipped.
 */
export class Triangulation {
  readonly origin: number[];
  readonly twin: number[];
  readonly isWall: boolean[];
  readonly region: number[];
  /** Hears of every triangle that is made or changed. */
  onChange: (triangle: number) => void = () => undefined;

  /** Throws when walls cross, or a vertex lies on one. */
  constructor(
    private readonly bench: Workbench,
    vertices: readonly number[],
    walls: readonly (readonly [number, number])[],
  ) {
    // Delaunator's y axis points down, so mirroring the points gives anticlockwise triangles.
    const mirrored = new Float64Array(2 * (vertices.length + FRAME.length));
    const local = new Int32Array(bench.x.length);
    vertices.forEach((vertex, k) => {
      mirrored[2 * k] = bench.x[vertex];
      mirrored[2 * k + 1] = -bench.y[vertex];
      local[vertex] = k;
    });
    // On the hull, the points of a sloping wall would form slivers, as rounding leaves them not quite in line.
    const reach = vertices.reduce(
      (most, vertex) => Math.max(most, apart(bench.at(vertex), bench.at(vertices[0]))),
      0,
    );
    FRAME.forEach(([x, y], k) =>
      mirrored.set([mirrored[0] + x * reach, mirrored[1] + y * reach], 2 * (vertices.length + k)),
    );
    const delaunay = new Delaunator(mirrored);
    const constrained = new Constrainautor(
      delaunay,
      walls.map(([a, b]) => [local[a], local[b]]),
    );

    this.origin = Array.from(delaunay.triangles, (k) => vertices[k] ?? OUTSIDE);
    this.twin = Array.from(delaunay.halfedges);
    const wallPairs = new Set(walls.map(([a, b]) => pairNumber(a, b)));
    this.isWall = this.origin.map(
      (from, edge) =>
        constrained.isConstrained(edge) &&
        wallPairs.has(pairNumber(from, this.origin[nextEdge(edge)])),
    );
    this.region = new Array<number>(this.origin.length / 3).fill(OUTSIDE);
  }

  /** Twice the area that a point makes with a half-edge; positive on its left. */
  sideOf(edge: number, px: number, py: number): number {
    const { x, y } = this.bench;
    const [a, b] = [this.origin[edge], this.origin[nextEdge(edge)]];
    return (x[b] - x[a]) * (py - y[a]) - (y[b] - y[a]) * (px - x[a]);
  }

  /** Whether a point is clearly inside a triangle's circumcircle. Ties are left alone, so flipping ends. */
  isInCircle(triangle: number, px: number, py: number): boolean {
    const { x, y } = this.bench;
    const a = this.origin[3 * triangle],
      b = this.origin[3 * triangle + 1],
      c = this.origin[3 * triangle + 2];
    const ax = x[a] - px,
      ay = y[a] - py,
      bx = x[b] - px,
      by = y[b] - py,
      cx = x[c] - px,
      cy = y[c] - py;
    const aa = ax * ax + ay * ay,
      bb = bx * bx + by * by,
      cc = cx * cx + cy * cy;
    return (
      aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx) >
      1e-11 * (aa * bb + bb * cc + cc * aa)
    );
  }

  insertInside(triangle: number, vertex: number): void {
    const rim = [0, 1, 2].map((k) => this.rimOf(3 * triangle + k));
    const made = this.fan(vertex, rim, [triangle]);
    this.link(3 * made[2] + 1, 3 * made[0] + 2, false);
    this.legalise(made);
  }

  /** The two halves of the wall are walls. Nothing outside the regions is kept up. */
  insertOnWall(edge: number, vertex: number): void {
    const other = this.twin[edge];
    const sides = other >= 0 && this.region[triangleOf(other)] !== OUTSIDE ? [edge, other] : [edge];
    const fans = sides.map((side) =>
      this.fan(
        vertex,
        [nextEdge(side), previousEdge(side)].map((e) => this.rimOf(e)),
        [triangleOf(side)],
      ),
    );
    fans.forEach(([, last], k) =>
      this.link(3 * last + 1, fans.length > 1 ? 3 * fans[1 - k][0] + 2 : -1, true),
    );
    if (fans.length === 1) this.link(3 * fans[0][0] + 2, -1, true);
    this.legalise(fans.flat());
  }

  private rimOf(edge: number) {
    return {
      from: this.origin[edge],
      to: this.origin[nextEdge(edge)],
      twin: this.twin[edge],
      isWall: this.isWall[edge],
      region: this.region[triangleOf(edge)],
    };
  }

  /** A triangle from each edge of a rim to the apex, each joined to the one before. The rim is their half-edge 0. */
  private fan(
    apex: number,
    rim: readonly ReturnType<Triangulation["rimOf"]>[],
    reused: readonly number[],
  ): number[] {
    const made = rim.map((_, k) => reused[k] ?? this.region.length + k - reused.length);
    rim.forEach(({ from, to, twin, isWall, region }, k) => {
      const first = 3 * made[k];
      this.region[made[k]] = region;
      [from, to, apex].forEach((vertex, corner) => {
        this.origin[first + corner] = vertex;
        this.link(first + corner, -1, false);
      });
      this.link(first, twin, isWall);
      if (k > 0) this.link(first + 2, 3 * made[k - 1] + 1, false);
      this.onChange(made[k]);
    });
    return made;
  }

  private link(edge: number, twin: number, isWall: boolean): void {
    this.twin[edge] = twin;
    this.isWall[edge] = isWall;
    if (twin < 0) return;
    this.twin[twin] = edge;
    this.isWall[twin] = isWall;
  }

  /** Lawson's flips. Each triangle on the stack has the new vertex opposite its half-edge 0. */
  private legalise(stack: number[]): void {
    const { x, y } = this.bench;
    for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
      const edge = 3 * triangle;
      const [beyond, apex] = [this.twin[edge], this.origin[edge + 2]];
      if (beyond < 0 || this.isWall[edge] || !this.isInCircle(triangleOf(beyond), x[apex], y[apex]))
        continue;
      const [after, before] = [this.rimOf(edge + 1), this.rimOf(edge + 2)];
      const [first, second] = this.fan(
        apex,
        [this.rimOf(nextEdge(beyond)), this.rimOf(previousEdge(beyond))],
        [triangle, triangleOf(beyond)],
      );
      this.link(3 * first + 2, before.twin, before.isWall);
      this.link(3 * second + 1, after.twin, after.isWall);
      stack.push(first, second);
    }
  }
}
