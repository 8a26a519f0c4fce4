// Elements in plane stress and plane strain. Stresses and strains are triples: xx, yy, xy.
import { dot } from "../arrays";
import { invertInPlace, product, transposed } from "../linalg/dense";
import { nodesOfCell, type PlaneKind } from "../mesh/cells";
import { PARENTS, type Parent, type Sample } from "./shape-functions";
import type { Sheet, Structure } from "./structure";

/** The 3 × 3 matrix from strains to stresses. */
export function elasticity({ E, nu, isPlaneStrain }: Sheet): Float64Array {
  const [modulus, ratio] = isPlaneStrain ? [E / (1 - nu * nu), nu / (1 - nu)] : [E, nu];
  const direct = modulus / (1 - ratio * ratio);
  return Float64Array.of(
    direct,
    ratio * direct,
    0,
    ratio * direct,
    direct,
    0,
    0,
    0,
    E / (2 * (1 + nu)),
  );
}

/** One element with its geometry. Its displacements are ux and uy of each node in turn. */
export class PlaneElement {
  readonly kind: PlaneKind;
  readonly parent: Parent;
  readonly sheet: Sheet;
  readonly nodes: Int32Array;
  /** From the first node, so that a model far from the origin loses no digits. */
  readonly x: number[] = [];
  readonly y: number[] = [];
  private assumed?: (sample: Sample) => Float64Array;

  constructor({ cells, sheets, coordinates }: Structure, cell: number) {
    this.kind = cells.kinds[cell] as PlaneKind;
    this.parent = PARENTS[this.kind];
    this.sheet = sheets[cell];
    this.nodes = nodesOfCell(cells, cell);
    for (const node of this.nodes) {
      this.x.push(coordinates[3 * node] - coordinates[3 * this.nodes[0]]);
      this.y.push(coordinates[3 * node + 1] - coordinates[3 * this.nodes[0] + 1]);
    }
  }

  /** Negative all over an element whose nodes run clockwise. */
  jacobian({ dXi, dEta }: Sample): number {
    return dot(dXi, this.x) * dot(dEta, this.y) - dot(dXi, this.y) * dot(dEta, this.x);
  }

  /** The volume that a Gauss point stands for. */
  volume(sample: Sample): number {
    return sample.weight * Math.abs(this.jacobian(sample)) * this.sheet.thickness;
  }

  /** B, from displacements to strains. */
  strains(sample: Sample): Float64Array {
    const { dXi, dEta } = sample;
    const size = 2 * this.nodes.length;
    const xXi = dot(dXi, this.x),
      yXi = dot(dXi, this.y),
      xEta = dot(dEta, this.x),
      yEta = dot(dEta, this.y);
    const jacobian = xXi * yEta - yXi * xEta;
    const b = new Float64Array(3 * size);
    for (let k = 0; k < this.nodes.length; k++) {
      b[2 * k] = b[2 * size + 2 * k + 1] = (yEta * dXi[k] - yXi * dEta[k]) / jacobian;
      b[size + 2 * k + 1] = b[2 * size + 2 * k] = (xXi * dEta[k] - xEta * dXi[k]) / jacobian;
    }
    return b;
  }

  /** From displacements to stresses: D B, except that `quad4` assumes its stresses. */
  stresses(sample: Sample): Float64Array {
    if (this.kind !== "quad4") return product(elasticity(this.sheet), this.strains(sample), 3);
    return (this.assumed ??= this.pianSumihara())(sample);
  }

  /** ∫ Bᵗ σ dV: the nodal forces for each unit displacement. */
  stiffness(): Float64Array {
    const size = 2 * this.nodes.length;
    const k = new Float64Array(size * size);
    for (const sample of this.parent.gauss)
      product(
        transposed(this.strains(sample), 3),
        this.stresses(sample),
        size,
        this.volume(sample),
        k,
      );
    return k;
  }

  /**
   * Pian and Sumihara (1984): σ = P β, with three constant stresses and one that varies linearly
   * across each of the element's two axes. Then β = H⁻¹ G u, for H = ∫ Pᵗ D⁻¹ P and G = ∫ Pᵗ B.
   */
  private pianSumihara(): (sample: Sample) => Float64Array {
    const { dXi, dEta } = this.parent.centre;
    const scale = Math.sqrt(Math.abs(this.jacobian(this.parent.centre)));
    const [a1, b1, a3, b3] = [
      dot(dXi, this.x),
      dot(dXi, this.y),
      dot(dEta, this.x),
      dot(dEta, this.y),
    ].map((value) => value / scale);
    const modes = ({ xi, eta }: Sample) =>
      Float64Array.of(
        1,
        0,
        0,
        a1 * a1 * eta,
        a3 * a3 * xi,
        0,
        1,
        0,
        b1 * b1 * eta,
        b3 * b3 * xi,
        0,
        0,
        1,
        a1 * b1 * eta,
        a3 * b3 * xi,
      );

    const compliance = invertInPlace(elasticity(this.sheet), 3);
    const [h, g] = [new Float64Array(25), new Float64Array(40)];
    for (const sample of this.parent.gauss) {
      const across = transposed(modes(sample), 3);
      product(across, product(compliance, modes(sample), 3), 5, this.volume(sample), h);
      product(across, this.strains(sample), 5, this.volume(sample), g);
    }
    const amplitudes = product(invertInPlace(h, 5), g, 5);
    return (sample) => product(modes(sample), amplitudes, 3);
  }
}

/** Why an element's shape cannot be solved, if it cannot. */
export function distortionOf(element: PlaneElement): "flat" | "folded" | undefined {
  const { parent, x, y, kind } = element;
  const slack = 1e-10 * (dot(x, x) + dot(y, y));
  const middle = element.jacobian(parent.centre);
  const all = [...parent.atNodes, ...parent.gauss].map((sample) => element.jacobian(sample));
  if (all.every((value) => Math.abs(value) <= slack)) return "flat";
  // The assumed stresses of `quad4` need no Jacobian at its corners, so one may be straight.
  return Math.abs(middle) > slack &&
    all.every((value) => value * Math.sign(middle) > (kind === "quad4" ? -slack : slack))
    ? undefined
    : "folded";
}
