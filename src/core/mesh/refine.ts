// Delaunay refinement (Ruppert, 1995): a triangle that is too large or too thin gets a vertex at its
// circumcentre, unless that would crowd a wall, in which case the wall is cut instead.
import { groupBy, range } from "../arrays";
import { apart, arcLength, headingOnArc } from "./arc";
import { arcOf, MeshFault } from "./domain";
import { nextEdge, OUTSIDE, previousEdge, triangleOf, type Triangulation } from "./triangulation";
import type { Chord, Workbench } from "./workbench";

/** A little above the 25° that is promised, for what curved walls take away later. */
const LEAST_ANGLE = (26.5 * Math.PI) / 180;
/** A triangle is too large when its circumradius passes that of an equilateral one this much larger than wanted. */
const SIZE_SLACK = 1.35;

export interface Refinement {
  /** The wanted size at a point of a region; undefined for a region that is not to be refined. */
  sizeAt(region: number, x: number, y: number): number | undefined;
  /** Curves whose vertices are settled. */
  readonly frozen: ReadonlySet<number>;
  readonly mostVertices: number;
}

export function refine(
  mesh: Triangulation,
  bench: Workbench,
  { sizeAt, frozen, mostVertices }: Refinement,
): void {
  const { x, y } = bench;
  const { origin, twin, isWall, region } = mesh;
  const isForced = forcedBySharpCorner(bench);
  const squared = (a: number, b: number) => (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2;
  let queue = range(region.length);
  mesh.onChange = (triangle) => queue.push(triangle);

  // Nothing much smaller than the smallest feature is mended, which makes sure that this ends.
  const smallest =
    origin.reduce(
      (least, from, edge) =>
        region[triangleOf(edge)] === OUTSIDE
          ? least
          : Math.min(least, squared(from, origin[nextEdge(edge)])),
      Infinity,
    ) / 1e4;

  /** The circumcentre of a triangle that needs mending. */
  function badCentre(triangle: number): [number, number] | undefined {
    const a = origin[3 * triangle],
      b = origin[3 * triangle + 1],
      c = origin[3 * triangle + 2];
    const size =
      region[triangle] === OUTSIDE
        ? undefined
        : sizeAt(region[triangle], (x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3);
    if (size === undefined) return undefined;
    const ab = squared(a, b),
      ac = squared(a, c),
      bc = squared(b, c);
    const twiceArea = mesh.sideOf(3 * triangle, x[c], y[c]);
    const dx = ((y[c] - y[a]) * ab - (y[b] - y[a]) * ac) / (2 * twiceArea);
    const dy = ((x[b] - x[a]) * ac - (x[c] - x[a]) * ab) / (2 * twiceArea);
    const [radius, shortest] = [dx * dx + dy * dy, Math.min(ab, ac, bc)];
    // The sine of the least angle is the shortest side over the circumcircle's diameter.
    const isThin =
      shortest < 4 * radius * Math.sin(LEAST_ANGLE) ** 2 &&
      shortest > smallest &&
      !(shortest === ab ? isForced(a, b) : shortest === ac ? isForced(a, c) : isForced(b, c));
    return isThin || 3 * radius > (SIZE_SLACK * size) ** 2 ? [x[a] + dx, y[a] + dy] : undefined;
  }

  /** Looks through the triangles that a new vertex would replace, for the one that holds it or a wall in its way. */
  function survey(first: number, px: number, py: number): { holder?: number; wall?: number } {
    const cavity = [first];
    let holder: number | undefined;
    for (const triangle of cavity) {
      let holds = true;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const [a, b] = [origin[edge], origin[nextEdge(edge)]];
        const isBeyond = mesh.sideOf(edge, px, py) < -1e-12 * squared(a, b);
        holds &&= !isBeyond;
        if (isWall[edge]) {
          if (isBeyond || (x[a] - px) * (x[b] - px) + (y[a] - py) * (y[b] - py) < 0)
            return { wall: edge };
        } else if (
          twin[edge] >= 0 &&
          !cavity.includes(triangleOf(twin[edge])) &&
          mesh.isInCircle(triangleOf(twin[edge]), px, py)
        )
          cavity.push(triangleOf(twin[edge]));
      }
      if (holds) holder ??= triangle;
    }
    return { holder };
  }

  function cutWall(edge: number): boolean {
    const chord = bench.chordBetween(origin[edge], origin[nextEdge(edge)]);
    if (!chord || frozen.has(chord.curve) || squared(chord.from, chord.to) < smallest) return false;
    const share = whereToCut(bench, chord);
    const at = bench.pointOn(chord.curve, share);
    // On an arc the new vertex lies off the chord, and must not pass the vertex that faces it.
    for (const side of [edge, twin[edge]].filter(
      (e) => e >= 0 && region[triangleOf(e)] !== OUTSIDE,
    )) {
      if ([nextEdge(side), previousEdge(side)].some((e) => mesh.sideOf(e, ...at) <= 0))
        throw new MeshFault("too-thin", region[triangleOf(side)], at);
    }
    mesh.insertOnWall(edge, bench.cut(chord, share)[0].to);
    return true;
  }

  while (queue.length > 0) {
    const round = queue;
    queue = [];
    for (const triangle of round) {
      const centre = badCentre(triangle);
      if (!centre) continue;
      if (x.length > mostVertices) throw new MeshFault("too-many", region[triangle], centre);
      const { holder, wall } = survey(triangle, ...centre);
      if (holder !== undefined) mesh.insertInside(holder, bench.add(centre));
      else if (wall !== undefined && cutWall(wall)) queue.push(triangle);
    }
  }
}

/**
 * In the middle; but next to a corner, at a power of two from it. The two curves at a corner are then
 * cut on the same circles, and do not chase each other into it.
 */
function whereToCut({ outline }: Workbench, { curve, t0, t1 }: Chord): number {
  if ((t0 === 0) === (t1 === 1)) return (t0 + t1) / 2;
  const length = arcLength(arcOf(outline, { edge: curve, reversed: false }));
  const reach = 2 ** Math.round(Math.log2(((t1 - t0) * length) / 2)) / length;
  return t0 === 0 ? reach : 1 - reach;
}

/** Whether a short side spans a corner of the outline that is itself sharper than the least angle. */
function forcedBySharpCorner(bench: Workbench): (a: number, b: number) => boolean {
  const { outline, curveOf } = bench;
  const ends = outline.edges.flatMap(({ from, to }, curve) => {
    const arc = arcOf(outline, { edge: curve, reversed: false });
    return [
      { corner: from, far: to, curve, heading: headingOnArc(arc, 0) },
      { corner: to, far: from, curve, heading: headingOnArc(arc, 1) + Math.PI },
    ];
  });
  const wedges = [...groupBy(ends, ({ corner }) => corner).values()].flatMap((meeting) =>
    meeting.flatMap((one) =>
      meeting
        .filter(
          (other) =>
            other !== one && Math.cos(one.heading - other.heading) > Math.cos(1.15 * LEAST_ANGLE),
        )
        .map((other) => [one, other] as const),
    ),
  );
  const liesOn = (vertex: number, { curve, far }: (typeof ends)[number]) =>
    vertex === far || curveOf.get(vertex) === curve;
  return (a, b) =>
    wedges.some(
      ([one, other]) =>
        liesOn(a, one) &&
        liesOn(b, other) &&
        apart(bench.at(a), bench.at(b)) < apart(bench.at(a), bench.at(one.corner)),
    );
}
