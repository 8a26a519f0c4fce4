// From regions to finite elements. All regions go into one triangulation, so neighbours share their nodes.
import { packCells, type Cells, type PlaneKind } from "./cells";
import { isQuadrilateral, MeshFault, type Domain } from "./domain";
import { centreOf, facesOf, middlesOf, smooth, subdivide } from "./faces";
import { mapRegion } from "./mapped";
import { outlineOf, type Outline } from "./outline";
import { isSecondOrder, planMesh, type Plan } from "./plan";
import { refine } from "./refine";
import { latticeIn } from "./seeds";
import { nextEdge, OUTSIDE, triangleOf, Triangulation } from "./triangulation";
import { Workbench, type Face } from "./workbench";

/** The nodes along one of the domain's edges, each with its share of the way. */
export interface Chain {
  readonly nodes: readonly number[];
  readonly shares: readonly number[];
  /** 2 when every other node is the middle of an element's side. */
  readonly stride: 1 | 2;
}

export interface Mesh {
  /** x and y of the new nodes, which are numbered on from the domain's points. */
  readonly added: Float64Array;
  readonly cells: Cells<PlaneKind>;
  readonly regionOf: Int32Array;
  readonly chains: readonly Chain[];
}

/** The most degrees of an arc that an element spans: at first, and when arcs pass so close that their chords collide. */
const ARC_STEPS = [15, 5, 1.5];

export function meshDomain(domain: Domain, mostElements: number): Mesh {
  const outline = outlineOf(domain);
  const unmapped = new Set<number>();
  for (let attempt = 0; ;) {
    const plan = planMesh(domain, outline, ARC_STEPS[attempt], unmapped);
    const bench = new Workbench(outline);
    plan.divisions.forEach((shares, curve) => bench.divide(curve, shares));

    const mapped = plan.regions.map(({ sides }, region) =>
      sides ? mapRegion(bench, sides, region) : [],
    );
    mapped.forEach((faces, region) => faces ?? unmapped.add(region));
    if (mapped.includes(undefined)) continue;
    try {
      const free = meshFreely(domain, plan, bench, mostElements);
      return elementsOf(outline, plan, bench, [
        ...halved(
          plan,
          bench,
          mapped.flatMap((faces) => faces ?? []),
        ),
        ...free,
      ]);
    } catch (error) {
      if (!(
        error instanceof MeshFault &&
        error.problem === "too-thin" &&
        ++attempt < ARC_STEPS.length
      ))
        throw error;
    }
  }
}

const halved = ({ regions }: Plan, bench: Workbench, faces: readonly Face[]) =>
  faces.flatMap((face) =>
    regions[face.region].isHalved
      ? subdivide(bench, face, isQuadrilateral(regions[face.region].kind))
      : face,
  );

function meshFreely(domain: Domain, plan: Plan, bench: Workbench, mostElements: number): Face[] {
  const { outline } = bench;
  const isFree = (region: number) => region !== OUTSIDE && !plan.regions[region].sides;
  const rings = outline.loops.map((loops) => loops.map((loop) => bench.round(loop)));

  const seeds = rings.flatMap((own, region) => {
    if (!isFree(region)) return [];
    const { kind, isHalved } = plan.regions[region];
    const size = domain.regions[region].size * (isHalved ? 2 : 1);
    const lattice = latticeIn(
      own.map((ring) => ring.map((vertex) => bench.at(vertex))),
      outline.inner[region].map((point) => bench.at(point)),
      size,
      isQuadrilateral(kind),
    );
    return lattice
      .filter(([x, y]) => plan.sizeAt(region, x, y) > 0.8 * size)
      .map((point) => bench.add(point));
  });

  const mesh = triangulate(bench, rings, [
    ...new Set([...rings.flat(2), ...outline.inner.flat()]),
    ...seeds,
  ]);
  refine(mesh, bench, {
    sizeAt: (region, x, y) => (isFree(region) ? plan.sizeAt(region, x, y) : undefined),
    frozen: new Set(plan.regions.flatMap(({ sides = [] }) => sides.flat().map(({ edge }) => edge))),
    mostVertices: 0.6 * mostElements,
  });
  const faces = halved(
    plan,
    bench,
    facesOf(mesh, bench, isFree, (region) => isQuadrilateral(plan.regions[region].kind)),
  );
  smooth(bench, faces);
  return faces;
}

/** Each triangle learns its region by a flood from that region's walls, which have it on their left. */
function triangulate(
  bench: Workbench,
  rings: readonly number[][][],
  vertices: readonly number[],
): Triangulation {
  const walls = rings.map((own) =>
    own.flatMap((ring) => ring.map((from, k) => [from, ring[(k + 1) % ring.length]] as const)),
  );
  let mesh: Triangulation;
  try {
    mesh = new Triangulation(bench, vertices, walls.flat());
  } catch {
    throw new MeshFault("too-thin", 0, bench.at(rings[0][0][0]));
  }

  const { origin, twin, isWall } = mesh;
  const leftOf = new Map<string, number>();
  isWall.forEach(
    (wall, edge) =>
      wall && leftOf.set(`${origin[edge]} ${origin[nextEdge(edge)]}`, triangleOf(edge)),
  );
  walls.forEach((own, region) => {
    const curves = new Set(bench.outline.loops[region].flat().map(({ edge }) => edge));
    const reached = own.map(([from, to]) => leftOf.get(`${from} ${to}`) ?? -1);
    if (reached.includes(-1))
      throw new MeshFault("too-thin", region, bench.at(own[reached.indexOf(-1)][0]));
    for (let triangle = reached.pop(); triangle !== undefined; triangle = reached.pop()) {
      if (mesh.region[triangle] === region) continue;
      if (mesh.region[triangle] !== OUTSIDE)
        throw new MeshFault("overlap", region, bench.at(origin[3 * triangle]));
      mesh.region[triangle] = region;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        // Beyond a wall that is not the region's own lies more of the region, with another on top of it.
        const isOwn =
          isWall[edge] &&
          curves.has(bench.chordBetween(origin[edge], origin[nextEdge(edge)])?.curve ?? -1);
        if (!isOwn && twin[edge] >= 0) reached.push(triangleOf(twin[edge]));
      }
    }
  });
  return mesh;
}

function elementsOf(
  outline: Outline,
  { regions }: Plan,
  bench: Workbench,
  unsorted: readonly Face[],
): Mesh {
  const faces = unsorted.toSorted((a, b) => a.region - b.region);
  const kinds = faces.map(({ region }) => regions[region].kind);
  const nodes = faces.map((face, f) => {
    if (!isSecondOrder(kinds[f])) return face.corners;
    const middles = middlesOf(bench, face);
    return [
      ...face.corners,
      ...middles,
      ...(kinds[f] === "quad9" ? [bench.add(centreOf(bench, face.corners, middles))] : []),
    ];
  });

  const hasMiddles = new Set(
    outline.loops.flatMap((loops, region) =>
      isSecondOrder(regions[region].kind) ? loops.flat().map(({ edge }) => edge) : [],
    ),
  );
  const chains = outline.stretches.map((stretches): Chain => {
    const stops = stretches.flatMap((stretch, k) =>
      bench
        .along(stretch)
        .slice(Number(k > 0))
        .map(({ vertex, share }) => ({
          vertex,
          share: stretch.from + share * (stretch.to - stretch.from),
        })),
    );
    return {
      nodes: stops.map(({ vertex }) => vertex),
      shares: stops.map(({ share }) => share),
      stride: hasMiddles.has(stretches[0].edge) ? 2 : 1,
    };
  });

  const first = outline.points.length;
  return {
    added: new Float64Array(2 * (bench.x.length - first)).map(
      (_, k) => (k % 2 === 0 ? bench.x : bench.y)[first + (k >> 1)],
    ),
    cells: packCells(kinds, (f, k) => nodes[f][k]),
    regionOf: Int32Array.from(faces, ({ region }) => region),
    chains,
  };
}
