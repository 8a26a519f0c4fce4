// The regions' edges, cut wherever a point lies on them, so that neighbours share whole curves.
import { range } from "../arrays";
import { crossingOf, type Segment } from "../segments";
import { indexSegments } from "../space-index";
import { toVec3 } from "../vec3";
import {
  apart,
  arcLength,
  encloses,
  nearestOnArc,
  pointOnArc,
  signedArea,
  traceArc,
  type Point,
} from "./arc";
import {
  arcOf,
  isInRegion,
  MeshFault,
  polygonOf,
  type Domain,
  type DomainEdge,
  type Leg,
} from "./domain";

/** A curve as part of one of the domain's edges, of which it covers the shares `from` to `to`. */
export interface Stretch extends Leg {
  readonly from: number;
  readonly to: number;
}

export interface Outline {
  readonly points: readonly Point[];
  /** The curves. */
  readonly edges: readonly DomainEdge[];
  /** For each region its loops of curves, turned so that the region lies on their left. */
  readonly loops: readonly (readonly (readonly Leg[])[])[];
  readonly stretches: readonly (readonly Stretch[])[];
  /** For each region, the points inside it. */
  readonly inner: readonly (readonly number[])[];
}

export function outlineOf(domain: Domain): Outline {
  const { points, tolerance } = domain;
  const nearby = indexSegments(points.length, (k) => [toVec3(points[k]), toVec3(points[k])]);
  const curves: DomainEdge[] = [];
  const curveBetween = new Map<string, number>();

  const stretches = domain.edges.map((edge, e) => {
    const arc = arcOf(domain, { edge: e, reversed: false });
    const margin = tolerance + (edge.degrees === 0 ? 0 : arcLength(arc) / 2);
    const inside = nearby([toVec3(arc.from), toVec3(arc.to)], margin)
      .map((point) => ({ point, share: nearestOnArc(arc, points[point]) }))
      .filter(
        ({ point, share }) =>
          apart(points[point], pointOnArc(arc, share)) <= tolerance &&
          [arc.from, arc.to].every((end) => apart(end, points[point]) > tolerance),
      )
      .sort((a, b) => a.share - b.share || a.point - b.point)
      .filter(
        ({ point }, k, all) =>
          k === 0 || apart(points[point], points[all[k - 1].point]) > tolerance,
      );
    const stops = [{ point: edge.from, share: 0 }, ...inside, { point: edge.to, share: 1 }];

    return stops.slice(1).map(({ point: to, share }, k): Stretch => {
      const { point: from, share: before } = stops[k];
      const degrees = edge.degrees * (share - before);
      const key =
        from < to
          ? `${from} ${to} ${Math.round(degrees)}`
          : `${to} ${from} ${Math.round(-degrees)}`;
      const curve = curveBetween.get(key) ?? curves.push({ from, to, degrees }) - 1;
      curveBetween.set(key, curve);
      return { edge: curve, reversed: curves[curve].from !== from, from: before, to: share };
    });
  });

  const backwards = (legs: readonly Leg[]) =>
    legs.map(({ edge, reversed }) => ({ edge, reversed: !reversed })).reverse();
  const drawn = domain.regions.map((region) =>
    region.loops.map((loop) =>
      loop.flatMap(({ edge, reversed }): readonly Leg[] =>
        reversed ? backwards(stretches[edge]) : stretches[edge],
      ),
    ),
  );
  const cut = { points, edges: curves };
  requireNoCrossing(cut, drawn, tolerance);

  const polygons = drawn.map((loops) => loops.map((loop) => polygonOf(cut, loop)));
  polygons.forEach((own, region) => requireOpeningsInside(own, region, tolerance));
  const loops = drawn.map((own, region) =>
    own.map((loop, k) =>
      signedArea(polygons[region][k]) > 0 === (k === 0) ? loop : backwards(loop),
    ),
  );
  requireNoneWithin(polygons);
  return { ...cut, loops, stretches, inner: innerPoints(cut, loops, polygons, nearby, tolerance) };
}

type Cut = Pick<Outline, "points" | "edges">;

function requireNoCrossing(cut: Cut, loops: Outline["loops"], tolerance: number): void {
  const owners = cut.edges.map((): { region: number; loop: number }[] => []);
  loops.forEach((own, region) =>
    own.forEach((legs, loop) => {
      for (const leg of legs) {
        if (owners[leg.edge].some((owner) => owner.region === region))
          throw new MeshFault("crosses-itself", region, pointOnArc(arcOf(cut, leg), 0.5));
        owners[leg.edge].push({ region, loop });
      }
    }),
  );

  const pieces = cut.edges.flatMap((_, edge) => {
    const arc = arcOf(cut, { edge, reversed: false });
    const trace = [...traceArc(arc, 1), arc.to].map(toVec3);
    return trace.slice(1).map((to, k) => ({ edge, segment: [trace[k], to] as Segment }));
  });
  const search = indexSegments(pieces.length, (k) => pieces[k].segment);
  for (const { edge, segment } of pieces) {
    for (const other of search(segment, tolerance).map((k) => pieces[k])) {
      const at = other.edge > edge && crossingOf(segment, other.segment, 1e-3 * tolerance);
      if (!at) continue;
      const [mine] = owners[edge];
      const theirs = owners[other.edge].find(({ region }) => region === mine.region);
      const problem = !theirs
        ? "overlap"
        : theirs.loop === mine.loop
          ? "crosses-itself"
          : "opening-outside";
      throw new MeshFault(problem, mine.region, [at[0], at[1]]);
    }
  }
}

function requireOpeningsInside(
  [outline, ...openings]: readonly Point[][],
  region: number,
  tolerance: number,
): void {
  for (const polygon of [outline, ...openings]) {
    if (Math.abs(signedArea(polygon)) <= tolerance * apart(polygon[0], polygon[1]))
      throw new MeshFault("no-area", region, polygon[0]);
  }
  for (const opening of openings) {
    // A corner may touch the outline, so the middle of a side is what is tested.
    const at: Point = [(opening[0][0] + opening[1][0]) / 2, (opening[0][1] + opening[1][1]) / 2];
    if (
      !encloses(outline, at) ||
      openings.some((other) => other !== opening && encloses(other, at))
    )
      throw new MeshFault("opening-outside", region, at);
  }
}

/** No edges cross by now, so one point just inside a region tells whether it lies on another. */
function requireNoneWithin(polygons: readonly Point[][][]): void {
  polygons.forEach(([outline], region) => {
    const [[ax, ay], [bx, by]] = outline;
    const inward = 1e-4 * Math.sign(signedArea(outline));
    const at: Point = [(ax + bx) / 2 - inward * (by - ay), (ay + by) / 2 + inward * (bx - ax)];
    if (polygons.some((other, k) => k !== region && isInRegion(other, at)))
      throw new MeshFault("overlap", region, outline[0]);
  });
}

function innerPoints(
  cut: Cut,
  loops: Outline["loops"],
  polygons: readonly Point[][][],
  nearby: ReturnType<typeof indexSegments>,
  tolerance: number,
): number[][] {
  const { points, edges } = cut;
  const onCurves = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const twinsOf = (point: number) =>
    nearby([toVec3(points[point]), toVec3(points[point])], tolerance).filter(
      (other) => other !== point && apart(points[other], points[point]) <= tolerance,
    );
  loops.forEach((own, region) => {
    const doubled = own
      .flat()
      .flatMap(({ edge }) => [edges[edge].from, edges[edge].to])
      .find((point) => twinsOf(point).some((twin) => onCurves.has(twin)));
    if (doubled !== undefined) throw new MeshFault("coincident", region, points[doubled]);
  });
  const others = range(points.length).filter((point) => !onCurves.has(point));
  return polygons.map((own) =>
    others.filter(
      (point) =>
        isInRegion(own, points[point]) &&
        !twinsOf(point).some((twin) => twin < point || onCurves.has(twin)),
    ),
  );
}
