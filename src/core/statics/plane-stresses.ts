import { dot, groupBy } from "../arrays";
import { invertInPlace, product } from "../linalg/dense";
import { memoByIdentity } from "../memo";
import { elasticity, PlaneElement } from "../structure/plane-element";
import { PARENTS, type Sample } from "../structure/shape-functions";
import { SLOTS, type Sheet, type Structure } from "../structure/structure";
import type { Response } from "./response";

/** Stresses are triples xx, yy, xy. Those at nodes are kept for each element apart, in the order of `cells.nodes`. */
export interface PlaneStresses {
  readonly atCentres: Float64Array;
  readonly atNodes: Float64Array;
  /** ∫ Bᵗ σ by slot: what the elements ask of their nodes. */
  readonly nodalForces: Float64Array;
}

const known = new WeakMap<Response, PlaneStresses>();

export function planeStresses(structure: Structure, response: Response): PlaneStresses {
  const found = known.get(response) ?? recover(structure, response);
  known.set(response, found);
  return found;
}

function recover(structure: Structure, { displacements }: Response): PlaneStresses {
  const { kinds, start, nodes } = structure.cells;
  const [atCentres, atNodes, nodalForces] = [
    3 * kinds.length,
    3 * nodes.length,
    displacements.length,
  ].map((size) => new Float64Array(size));
  for (let cell = 0; cell < kinds.length; cell++) {
    const element = new PlaneElement(structure, cell);
    const slotOf = (k: number) => SLOTS * element.nodes[k >> 1] + (k & 1);
    const moved = new Float64Array(2 * element.nodes.length).map(
      (_, k) => displacements[slotOf(k)],
    );
    const central = product(element.stresses(element.parent.centre), moved, 3);
    const stressAt = (sample: Sample) =>
      element.kind === "tri3" ? central : product(element.stresses(sample), moved, 3);

    atCentres.set(central, 3 * cell);
    element.parent.atNodes.forEach((sample, k) =>
      atNodes.set(stressAt(sample), 3 * (start[cell] + k)),
    );
    for (const sample of element.parent.gauss) {
      product(stressAt(sample), element.strains(sample), 1, element.volume(sample)).forEach(
        (force, k) => (nodalForces[slotOf(k)] += force),
      );
    }
  }
  return { atCentres, atNodes, nodalForces };
}

/** The mean at each node over the elements of one sheet: stress truly jumps where material or thickness changes. */
export function smoothed(
  { cells: { kinds, start, nodes }, sheets, nodeCount }: Structure,
  atNodes: Float64Array,
): Float64Array {
  const result = new Float64Array(atNodes.length);
  const sums = new Float64Array(4 * nodeCount);
  for (const group of groupBy(kinds.keys(), (cell) => sheets[cell]).values()) {
    const eachCorner = (visit: (corner: number, sum: number) => void) => {
      for (const cell of group)
        for (let corner = start[cell]; corner < start[cell + 1]; corner++)
          visit(3 * corner, 4 * nodes[corner]);
    };
    eachCorner((_, sum) => sums.fill(0, sum, sum + 4));
    eachCorner((corner, sum) => {
      for (let k = 0; k < 4; k++) sums[sum + k] += k < 3 ? atNodes[corner + k] : 1;
    });
    eachCorner((corner, sum) => {
      for (let k = 0; k < 3; k++) result[corner + k] = sums[sum + k] / sums[sum + 3];
    });
  }
  return result;
}

export interface ErrorEstimate {
  /** The strain energy, doubled, of the difference between each element's smoothed and raw stresses. */
  readonly energies: Float64Array;
  /** The same for the stresses themselves, over the whole mesh. */
  readonly total: number;
}

/** Zienkiewicz and Zhu (1987): the smoothed stresses stand in for the exact ones. */
export function estimateError(
  structure: Structure,
  raw: Float64Array,
  smooth: Float64Array,
): ErrorEstimate {
  const { kinds, start } = structure.cells;
  const complianceOf = memoByIdentity((sheet: Sheet) => invertInPlace(elasticity(sheet), 3));
  const energies = new Float64Array(kinds.length);
  const [stress, difference] = [new Float64Array(3), new Float64Array(3)];
  let total = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    const element = new PlaneElement(structure, cell);
    const energyOf = (triple: Float64Array) =>
      dot(triple, product(complianceOf(element.sheet), triple, 3));
    for (const sample of element.kind === "tri3" ? TRI3_FINELY : element.parent.gauss) {
      stress.fill(0);
      difference.fill(0);
      sample.values.forEach((share, k) => {
        for (let i = 0, entry = 3 * (start[cell] + k); i < 3; i++, entry++) {
          stress[i] += share * raw[entry];
          difference[i] += share * (smooth[entry] - raw[entry]);
        }
      });
      energies[cell] += element.volume(sample) * energyOf(difference);
      total += element.volume(sample) * energyOf(stress);
    }
  }
  return { energies, total };
}

/** The difference varies over a triangle, so its one Gauss point would miss most of it. */
const TRI3_FINELY = PARENTS.tri6.gauss.map(({ xi, eta, weight }): Sample => ({
  ...PARENTS.tri3.centre,
  weight,
  values: [1 - xi - eta, xi, eta],
}));

/** The larger and the smaller principal stress, and the direction of the larger in radians. */
export function principal(
  xx: number,
  yy: number,
  xy: number,
): { major: number; minor: number; angle: number } {
  const radius = Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy);
  return {
    major: (xx + yy) / 2 + radius,
    minor: (xx + yy) / 2 - radius,
    angle: Math.atan2(2 * xy, xx - yy) / 2,
  };
}

/** In plane strain the material is held along z, and so is stressed along it. */
export const stressAcross = ({ nu, isPlaneStrain }: Sheet, xx: number, yy: number): number =>
  isPlaneStrain ? nu * (xx + yy) : 0;

export const vonMises = (xx: number, yy: number, xy: number, zz: number): number =>
  Math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * xy * xy);
