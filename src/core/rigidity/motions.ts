import { addScaled, range } from "../arrays";

/** A row of about unit length, or less. */
export interface SparseRow {
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

/** A row this near to the span of the others depends on them. */
export const NEGLIGIBLE = 1e-7;

export function rowTimes({ columns, values }: SparseRow, motion: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < columns.length; k++) sum += values[k] * motion[columns[k]];
  return sum;
}

/** An orthonormal basis of the solutions of H w = 0, as the rows of H arrive. */
export class Motions {
  readonly basis: Float64Array[];

  constructor(private readonly size: number) {
    this.basis = range(size).map((k) => new Float64Array(size).fill(1, k, k + 1));
  }

  violate(row: SparseRow): boolean {
    let squares = 0;
    for (const motion of this.basis) squares += rowTimes(row, motion) ** 2;
    return squares > NEGLIGIBLE ** 2;
  }

  /**
   * Returns whether the row was independent. A Householder reflection gathers all of its stretch
   * into one motion, which is dropped.
   */
  constrain(row: SparseRow): boolean {
    if (!this.violate(row)) return false;
    const { basis } = this;
    const mirror = basis.map((motion) => rowTimes(row, motion));
    const pivot = mirror.reduce(
      (p, value, k) => (Math.abs(value) > Math.abs(mirror[p]) ? k : p),
      0,
    );
    const length = Math.hypot(...mirror);
    mirror[pivot] += Math.sign(mirror[pivot]) * length;
    const blend = new Float64Array(this.size);
    const touched = range(basis.length).filter((k) => mirror[k] !== 0);
    for (const k of touched) addScaled(blend, mirror[k], basis[k]);
    for (const k of touched)
      addScaled(basis[k], -mirror[k] / (length * Math.abs(mirror[pivot])), blend);
    basis.splice(pivot, 1);
    return true;
  }

  /** One motion with a share of every one that is left. */
  sample(): Float64Array {
    const sum = new Float64Array(this.size);
    this.basis.forEach((motion, k) => addScaled(sum, Math.cos(k), motion));
    return sum;
  }
}

/** The rank by Gaussian elimination with row exchanges: a second opinion on `Motions`. */
export function rankByElimination(rows: readonly SparseRow[], size: number): number {
  const left = rows.map(({ columns, values }) => {
    const dense = new Float64Array(size);
    columns.forEach((column, k) => (dense[column] += values[k]));
    return dense;
  });
  for (let column = 0; column < size && left.length > 0; column++) {
    const best = left.reduce(
      (p, row, k) => (Math.abs(row[column]) > Math.abs(left[p][column]) ? k : p),
      0,
    );
    if (Math.abs(left[best][column]) <= NEGLIGIBLE) continue;
    const [pivot] = left.splice(best, 1);
    for (const row of left)
      if (row[column] !== 0) addScaled(row, -row[column] / pivot[column], pivot);
  }
  return rows.length - left.length;
}
