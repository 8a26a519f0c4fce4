import type { Dimension } from "../structure/structure";

/** γ = aM + bN + c·b₀, for M members, N nodes and b₀ pieces. */
export interface UnifyingFunction {
  readonly isFrame: boolean;
  /** The unknown forces of a member. */
  readonly a: number;
  /** Minus the equations of a node. */
  readonly b: number;
  /** The rigid-body motions of a piece. */
  readonly c: number;
}

export function unifyingFunction(dimension: Dimension, isFrame: boolean): UnifyingFunction {
  const c = dimension === 2 ? 3 : 6;
  return isFrame ? { isFrame, a: c, b: -c, c } : { isFrame, a: 1, b: -dimension, c };
}

export interface GraphSize {
  readonly members: number;
  readonly nodes: number;
  /** One if left out, which gives the γ̄ of the intersection theorem. */
  readonly pieces?: number;
}

export const gammaOf = (
  { a, b, c }: UnifyingFunction,
  { members, nodes, pieces = 1 }: GraphSize,
): number => a * members + b * nodes + c * pieces;
