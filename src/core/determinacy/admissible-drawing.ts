// Straight-line drawings in which members meet only at their ends, or cross two at a time.
import { leastBy, range } from "../arrays";
import { components, degree, neighbours, type Graph } from "../graph/graph";
import { turn, type Point } from "../mesh/arc";
import { seededRandom } from "../random";
import { distanceToSegment, type Segment } from "../segments";
import { indexSegments } from "../space-index";
import type { Trace } from "../trace";
import { distance, toVec3 } from "../vec3";

export interface Crossing {
  readonly edges: readonly [number, number];
  /** How far along each edge it lies, from 0 to 1. */
  readonly shares: readonly [number, number];
  readonly at: Point;
}

export interface Drawing {
  readonly graph: Graph;
  readonly points: readonly Point[];
  readonly crossings: readonly Crossing[];
}

/** What a drawing may not have. Moving `node` off the line of the first of `edges` mends it. */
export interface Flaw {
  readonly kind: "same-point" | "node-on-edge" | "three-edges";
  readonly node: number;
  /** The node that shares its point. */
  readonly other?: number;
  readonly edges: readonly number[];
  readonly at: Point;
}

export type DrawingEvent =
  | { kind: "flawed"; points: readonly Point[]; flaws: readonly Flaw[] }
  | { kind: "moved"; points: readonly Point[]; flaw: Flaw };

export const MOST_CROSSINGS = 200_000;
const MOST_ROUNDS = 40;
/** How far a node moves, as a share of its shortest edge. Three crossings need room to be seen. */
const NUDGE = { "same-point": 0.25, "node-on-edge": 0.25, "three-edges": 0.7 };

/**
 * Moves nodes until the drawing of a simple graph is admissible. Each piece of the graph has a sheet
 * of its own. Returns nothing for a drawing that is too crowded.
 */
export function drawAdmissibly(
  graph: Graph,
  start: readonly Point[],
  trace?: Trace<DrawingEvent>,
): Drawing | undefined {
  const points = [...start];
  const pieceOf = new Int32Array(graph.nodeCount);
  components(graph).forEach((piece, k) => piece.forEach((node) => (pieceOf[node] = k)));
  const random = seededRandom(1);

  for (let round = 0; round < MOST_ROUNDS; round++) {
    // At first whatever looks like a flaw is one. A crowded drawing settles only under a finer test.
    const closeness = Math.max(1e-9, 1e-3 / 10 ** round);
    const segments = range(graph.edgeCount).map((edge): Segment => [
      toVec3(points[graph.ends[2 * edge]]),
      toVec3(points[graph.ends[2 * edge + 1]]),
    ]);
    const longest =
      segments.reduce((most, segment) => Math.max(most, distance(...segment)), 0) || 1;
    const sheet = { graph, points, pieceOf, segments, longest, closeness };
    let flaws = misplacedNodes(sheet);
    if (flaws.length === 0) {
      const crossings = crossingsOf(sheet);
      if (!crossings) return undefined;
      flaws = sharedCrossings(sheet, crossings);
      if (flaws.length === 0) return { graph, points, crossings };
    }
    trace?.({ kind: "flawed", points, flaws });
    for (const flaw of flaws) {
      points[flaw.node] = nudged(sheet, flaw, random);
      trace?.({ kind: "moved", points, flaw });
    }
  }
  return undefined;
}

interface Sheet {
  readonly graph: Graph;
  readonly points: readonly Point[];
  readonly pieceOf: Int32Array;
  readonly segments: readonly Segment[];
  readonly longest: number;
  /** As a share of an edge's length. */
  readonly closeness: number;
}

/** Below this share of the longest edge, an edge is taken to be seen end on. */
const END_ON = 1e-10;

/** At most one flaw for each node. Two edges that overlap always have a node on one of them. */
function misplacedNodes(sheet: Sheet): Flaw[] {
  const { graph, points, pieceOf, segments, closeness } = sheet;
  const places = points.map(toVec3);
  const search = indexSegments(places.length, (node) => [places[node], places[node]]);
  const least = END_ON * sheet.longest;
  const flaws = new Map<number, Flaw>();
  segments.forEach((segment, edge) => {
    const ends = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    const reach = Math.max(least, closeness * distance(...segment));
    for (const node of search(segment, reach)) {
      if (flaws.has(node) || pieceOf[node] !== pieceOf[ends[0]]) continue;
      const at = points[node];
      const other = ends.find(
        (end) => end !== node && distance(places[end], places[node]) <= reach,
      );
      if (other !== undefined) {
        if (other < node) flaws.set(node, { kind: "same-point", node, other, edges: [], at });
      } else if (!ends.includes(node) && distanceToSegment(segment, places[node]) <= reach)
        flaws.set(node, { kind: "node-on-edge", node, edges: [edge], at });
    }
  });
  return [...flaws.values()];
}

function crossingsOf({
  graph: { ends },
  points,
  pieceOf,
  segments,
}: Sheet): Crossing[] | undefined {
  const search = indexSegments(segments.length, (edge) => segments[edge]);
  const crossings: Crossing[] = [];
  for (const [first, segment] of segments.entries()) {
    const own = [ends[2 * first], ends[2 * first + 1]];
    const [a, b] = own.map((node) => points[node]);
    for (const second of search(segment, 0)) {
      const [from, to] = [ends[2 * second], ends[2 * second + 1]];
      if (second <= first || pieceOf[from] !== pieceOf[own[0]]) continue;
      if (own.includes(from) || own.includes(to)) continue;
      const [c, d] = [points[from], points[to]];
      const [sideA, sideB] = [turn(c, d, a), turn(c, d, b)];
      const [sideC, sideD] = [turn(a, b, c), turn(a, b, d)];
      if (sideA * sideB >= 0 || sideC * sideD >= 0) continue;
      const share = sideA / (sideA - sideB);
      crossings.push({
        edges: [first, second],
        shares: [share, sideC / (sideC - sideD)],
        at: [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])],
      });
    }
    if (crossings.length > MOST_CROSSINGS) return undefined;
  }
  return crossings;
}

/** For each edge, its crossings in order from its first end. */
export function crossingsAlong(edgeCount: number, crossings: readonly Crossing[]) {
  const along = range(edgeCount).map((): { crossing: number; share: number }[] => []);
  crossings.forEach(({ edges, shares }, crossing) =>
    edges.forEach((edge, k) => along[edge].push({ crossing, share: shares[k] })),
  );
  return along.map((stops) => stops.sort((p, q) => p.share - q.share));
}

/** Points that three edges pass through, leaving out those that an earlier move will disturb. */
function sharedCrossings({ graph, closeness }: Sheet, crossings: readonly Crossing[]): Flaw[] {
  const flaws = new Map<number, Flaw>();
  const endsOf = (edge: number) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
  crossingsAlong(graph.edgeCount, crossings).forEach((stops, edge) => {
    for (let k = 1; k < stops.length; k++) {
      if (stops[k].share - stops[k - 1].share > closeness) continue;
      const [one, another] = [crossings[stops[k - 1].crossing], crossings[stops[k].crossing]];
      const edges = [...new Set([edge, ...one.edges, ...another.edges])];
      if (edges.flatMap(endsOf).some((node) => flaws.has(node))) continue;
      const node = leastBy(endsOf(edge), (end) => degree(graph, end));
      flaws.set(node, { kind: "three-edges", node, edges, at: one.at });
    }
  });
  return [...flaws.values()];
}

/** Roughly square to the edge at fault, but irregularly, so that no new coincidence is made. */
function nudged(sheet: Sheet, { kind, node, edges }: Flaw, random: () => number): Point {
  const { graph, points, segments, longest } = sheet;
  const [x, y] = points[node];
  const room = Array.from(neighbours(graph, node))
    .map((other) => Math.hypot(points[other][0] - x, points[other][1] - y))
    .reduce((least, gap) => (gap > 1e-3 * longest ? Math.min(least, gap) : least), longest);
  let angle = random();
  if (edges.length > 0) {
    const [from, to] = segments[edges[0]];
    angle += Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI / 2 - 0.5;
  }
  const reach = NUDGE[kind] * room * (0.7 + 0.3 * random());
  return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
}
