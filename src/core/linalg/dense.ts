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
