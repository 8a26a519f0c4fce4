// Routines for the tiny matrices of one element. They run a million times in a row, which is why
// they work in place on flat arrays and do not go through ml-matrix.
import { addScaled, dot } from "../arrays";

/** Inverts a positive definite n × n matrix in place, by Gauss–Jordan elimination. */
export function invertInPlace(a: Float64Array, n: number): Float64Array {
  for (let p = 0; p < n; p++) {
    const reciprocal = 1 / a[p * n + p];
    a[p * n + p] = 1;
    for (let j = 0; j < n; j++) a[p * n + j] *= reciprocal;
    for (let i = 0; i < n; i++) {
      const factor = a[i * n + p];
      if (i === p || factor === 0) continue;
      a[i * n + p] = 0;
      for (let j = 0; j < n; j++) a[i * n + j] -= factor * a[p * n + j];
    }
  }
  return a;
}

/**
 * Makes `v` a unit vector at right angles to the orthonormal `basis`, in place, and returns the
 * length that it had left. The second pass removes what rounding left of the first.
 */
export function orthonormalise(v: Float64Array, basis: readonly Float64Array[]): number {
  for (let pass = 0; pass < 2; pass++) for (const axis of basis) addScaled(v, -dot(axis, v), axis);
  const length = Math.sqrt(dot(v, v));
  for (let i = 0; i < v.length; i++) v[i] /= length || 1;
  return length;
}

/** Adds `factor` · a b to `into`, or to zero. Matrices are stored row by row, and `a` has `rows` rows. */
export function product(
  a: Float64Array,
  b: Float64Array,
  rows: number,
  factor = 1,
  into?: Float64Array,
): Float64Array {
  const inner = a.length / rows;
  const columns = b.length / inner;
  const result = into ?? new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < inner; k++) {
      const value = factor * a[i * inner + k];
      if (value !== 0)
        for (let j = 0; j < columns; j++) result[i * columns + j] += value * b[k * columns + j];
    }
  }
  return result;
}

export function transposed(a: Float64Array, rows: number): Float64Array {
  const columns = a.length / rows;
  const result = new Float64Array(a.length);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++) result[j * rows + i] = a[i * columns + j];
  return result;
}
