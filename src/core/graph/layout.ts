// Coordinates for a graph that has none. Force-directed libraries fold meshes over themselves and
// take minutes on large ones; pivot MDS (Brandes and Pich, 2006) unfolds them with a few SRTs.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { dot, leastBy, range, sumOf } from "../arrays";
import { seededRandom } from "../random";
import { components, type Graph } from "./graph";
import { IndexSet } from "./index-set";
import { growSrt } from "./srt";

const PIVOTS = 30;
/** Pieces up to this size take every node as a pivot when they are relaxed. */
const ALL_PAIRS_LIMIT = 1200;
const RELAXATION_SWEEPS = 24;
const GAP_BETWEEN_PIECES = 2;

interface Pivot {
  readonly place: number;
  readonly distances: Float32Array;
}

interface Drawing {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** x and y for each node, with edges about one unit long and the pieces set out in rows. */
export function layOutGraph(graph: Graph): Float64Array {
  const reached = new IndexSet(graph.nodeCount);
  const placeInPiece = new Int32Array(graph.nodeCount);

  const drawn = components(graph).map((piece) => {
    piece.forEach((node, place) => (placeInPiece[node] = place));
    const isSmall = piece.length <= ALL_PAIRS_LIMIT;
    const pivots = spreadPivots(piece.length, isSmall ? piece.length : PIVOTS, (place) => {
      const distances = new Float32Array(piece.length);
      growSrt(graph, [piece[place]], { reached }).contours.forEach((contour, distance) => {
        for (const node of contour) distances[placeInPiece[node]] = distance;
      });
      return distances;
    });
    const drawing = classicalScaling(pivots.slice(0, PIVOTS), piece.length);
    if (isSmall) relax(drawing, pivots);
    return { piece, ...drawing, width: startAtZero(drawing.x), height: startAtZero(drawing.y) };
  });

  const area = sumOf(
    drawn,
    ({ width, height }) => (width + GAP_BETWEEN_PIECES) * (height + GAP_BETWEEN_PIECES),
  );
  const rowLength = Math.sqrt(1.6 * area);
  const points = new Float64Array(2 * graph.nodeCount);
  let [left, top, rowHeight] = [0, 0, 0];
  for (const { piece, x, y, width, height } of drawn.sort((a, b) => b.height - a.height)) {
    if (left > 0 && left + width > rowLength)
      [left, top, rowHeight] = [0, top - rowHeight - GAP_BETWEEN_PIECES, 0];
    piece.forEach((node, place) => points.set([left + x[place], top - y[place]], 2 * node));
    left += width + GAP_BETWEEN_PIECES;
    rowHeight = Math.max(rowHeight, height);
  }
  return points;
}

/** Each pivot is the node farthest from those before it. */
function spreadPivots(
  size: number,
  count: number,
  distancesFrom: (place: number) => Float32Array,
): Pivot[] {
  const places = range(size);
  const nearest = new Float32Array(size).fill(size);
  return range(count).map(() => {
    const place = leastBy(places, (k) => -nearest[k]);
    const distances = distancesFrom(place);
    for (let k = 0; k < size; k++) nearest[k] = Math.min(nearest[k], distances[k]);
    return { place, distances };
  });
}

/** Projects the doubly centred squared distances on their two principal directions. */
function classicalScaling(pivots: readonly Pivot[], size: number): Drawing {
  if (size <= 2) return { x: Float64Array.from(range(size)), y: new Float64Array(size) };
  const columns = pivots.map(({ distances }) => {
    const mean = dot(distances, distances) / size;
    return Float64Array.from(distances, (distance) => distance * distance - mean);
  });
  for (let k = 0; k < size; k++) {
    const mean = sumOf(columns, (column) => column[k]) / columns.length;
    for (const column of columns) column[k] -= mean;
  }
  const gram = new Matrix(columns.map((a) => columns.map((b) => dot(a, b))));
  const { eigenvectorMatrix, realEigenvalues } = new EigenvalueDecomposition(gram, {
    assumeSymmetric: true,
  });
  const [x, y] = [1, 2].map((rank) => {
    const which = columns.length - rank;
    const weight = Math.max(realEigenvalues[which], 1e-12) ** -0.25;
    const axis = new Float64Array(size);
    columns.forEach((column, p) => {
      const share = weight * eigenvectorMatrix.get(p, which);
      for (let k = 0; k < size; k++) axis[k] += share * column[k];
    });
    return axis;
  });

  // Nodes with the same distance to every pivot would coincide, so each is shaken a little.
  const { place, distances } = pivots[1];
  const zoom =
    sumOf(distances, (d) => d) /
    sumOf(range(size), (k) => Math.hypot(x[k] - x[place], y[k] - y[place]));
  const random = seededRandom(size);
  const settle = (value: number) => value * zoom + 0.1 * random();
  return { x: x.map(settle), y: y.map(settle) };
}

/** Moves each pair of nodes towards its distance in the graph, by ever smaller steps. */
function relax({ x, y }: Drawing, pivots: readonly Pivot[]): void {
  if (x.length <= 2) return;
  for (let sweep = 0; sweep < RELAXATION_SWEEPS; sweep++) {
    const rate = 8 * 0.8 ** sweep;
    for (const { place, distances } of pivots) {
      for (let k = 0; k < place; k++) {
        const [dx, dy] = [x[k] - x[place], y[k] - y[place]];
        const apart = Math.sqrt(dx * dx + dy * dy) || 1e-9;
        const pull = (Math.min(1, rate / distances[k] ** 2) * (apart - distances[k])) / (2 * apart);
        x[k] -= pull * dx;
        y[k] -= pull * dy;
        x[place] += pull * dx;
        y[place] += pull * dy;
      }
    }
  }
}

/** Shifts the values so that the least is zero, and returns the largest. */
function startAtZero(values: Float64Array): number {
  const least = values.reduce((a, b) => Math.min(a, b));
  for (let k = 0; k < values.length; k++) values[k] -= least;
  return values.reduce((a, b) => Math.max(a, b));
}
