// What is done to a mesh once it covers its regions: pairing, subdividing and smoothing.
import { range } from "../arrays";
import type { Point } from "./arc";
import { cellsAtNodes, packCells } from "./cells";
import { nextEdge, previousEdge, triangleOf, type Triangulation } from "./triangulation";
import type { Face, Workbench } from "./workbench";

/** The least sine of a face's angles: 1 for a square, and 0 or less for one that is flat or folded. */
function qualityOf({ x, y }: Workbench, corners: readonly number[]): number {
  let least = 1;
  for (let k = 0; k < corners.length; k++) {
    const at = corners[k],
      next = corners[(k + 1) % corners.length],
      last = corners[(k + corners.length - 1) % corners.length];
    const ux = x[next] - x[at],
      uy = y[next] - y[at],
      vx = x[last] - x[at],
      vy = y[last] - y[at];
    least = Math.min(
      least,
      (ux * vy - uy * vx) / Math.sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy)),
    );
  }
  return least;
}

/** Two triangles that would make a worse quadrilateral than this stay apart. */
const LEAST_PAIRED_QUALITY = 0.6;

/** The triangles of the regions that `keeps`; in those that `pairs`, joined two by two, the squarest first. */
export function facesOf(
  mesh: Triangulation,
  bench: Workbench,
  keeps: (region: number) => boolean,
  pairs: (region: number) => boolean,
): Face[] {
  const { origin, twin, isWall, region } = mesh;
  const candidates = range(origin.length)
    .filter(
      (edge) =>
        twin[edge] > edge &&
        !isWall[edge] &&
        keeps(region[triangleOf(edge)]) &&
        pairs(region[triangleOf(edge)]),
    )
    .map((edge) => {
      const corners = [
        origin[edge],
        origin[previousEdge(twin[edge])],
        origin[nextEdge(edge)],
        origin[previousEdge(edge)],
      ];
      return {
        halves: [triangleOf(edge), triangleOf(twin[edge])],
        corners,
        quality: qualityOf(bench, corners),
      };
    });

  const faces: Face[] = [];
  const isUsed = new Uint8Array(region.length);
  for (const { halves, corners, quality } of candidates.sort((a, b) => b.quality - a.quality)) {
    if (quality < LEAST_PAIRED_QUALITY || halves.some((half) => isUsed[half])) continue;
    for (const half of halves) isUsed[half] = 1;
    faces.push({ corners, region: region[halves[0]] });
  }
  region.forEach(
    (own, triangle) =>
      keeps(own) &&
      !isUsed[triangle] &&
      faces.push({ corners: origin.slice(3 * triangle, 3 * triangle + 3), region: own }),
  );
  return faces;
}

export const middlesOf = (bench: Workbench, { corners }: Face): number[] =>
  corners.map((corner, k) => bench.middleOf(corner, corners[(k + 1) % corners.length]));

/** The middle of a face, which follows its sides where they curve. */
export function centreOf(
  bench: Workbench,
  corners: readonly number[],
  middles: readonly number[],
): Point {
  const [ofCorner, ofMiddle] = corners.length === 3 ? [-1 / 9, 4 / 9] : [-1 / 4, 1 / 2];
  const mean = (c: readonly number[]) =>
    corners.reduce((sum, corner, k) => sum + ofCorner * c[corner] + ofMiddle * c[middles[k]], 0);
  return [mean(bench.x), mean(bench.y)];
}

/** Halves every side. That leaves a quadrilateral at each corner, or else four triangles. */
export function subdivide(bench: Workbench, face: Face, intoQuadrilaterals: boolean): Face[] {
  const { corners, region } = face;
  const middles = middlesOf(bench, face);
  const centre = intoQuadrilaterals ? [bench.add(centreOf(bench, corners, middles))] : [];
  const atCorners = corners.map((corner, k) => ({
    region,
    corners: [corner, middles[k], ...centre, middles[(k + corners.length - 1) % corners.length]],
  }));
  return intoQuadrilaterals ? atCorners : [...atCorners, { region, corners: middles }];
}

const SMOOTHING_SWEEPS = 3;
const GOOD_ENOUGH = 0.85;

/** Moves each free vertex to the middle of its neighbours, unless that makes its worst face worse. */
export function smooth(bench: Workbench, faces: readonly Face[]): void {
  const { x, y } = bench;
  const facesAt = cellsAtNodes(
    packCells(
      faces.map(({ corners }) => (corners.length === 3 ? "tri3" : "quad4")),
      (face, k) => faces[face].corners[k],
    ),
    x.length,
  );
  const worstAt = (vertex: number) =>
    facesAt(vertex).reduce(
      (least, face) => Math.min(least, qualityOf(bench, faces[face].corners)),
      1,
    );
  const poor = faces.filter(
    ({ corners }) => qualityOf(bench, corners) < GOOD_ENOUGH + (corners.length === 4 ? 0.12 : 0),
  );
  const movable = [...new Set(poor.flatMap(({ corners }) => corners))].filter(
    (vertex) => !bench.isPinned(vertex),
  );

  for (let sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
    for (const vertex of movable) {
      const around = Array.from(facesAt(vertex), (face) => faces[face].corners).map(
        (corners) => corners[(corners.indexOf(vertex) + 1) % corners.length],
      );
      const [before, quality] = [bench.at(vertex), worstAt(vertex)];
      [x[vertex], y[vertex]] = [x, y].map(
        (c) => around.reduce((sum, other) => sum + c[other], 0) / around.length,
      );
      if (!(worstAt(vertex) >= quality)) [x[vertex], y[vertex]] = before;
    }
  }
}
