import { Matrix, pseudoInverse } from "ml-matrix";
import { positionOf, SLOTS, type Structure } from "../structure/structure";
import {
  add,
  cross,
  distance,
  dot3,
  norm,
  ORIGIN,
  scale,
  subtract,
  toVec3,
  vec3At,
  type Vec3,
} from "../vec3";

export type RigidMotion =
  { kind: "slide"; direction: Vec3 } | { kind: "turn"; axis: Vec3; through: Vec3 };

/** The rigid-body motion that the nodes follow, or undefined when they move against each other. */
export function rigidMotionOf(
  structure: Structure,
  nodes: readonly number[],
  motion: Float64Array,
): RigidMotion | undefined {
  const mean = (vectors: Vec3[]) => scale(vectors.reduce(add, ORIGIN), 1 / vectors.length);
  const points = nodes.map((node) => positionOf(structure, node));
  const moves = nodes.map((node) => vec3At(motion, SLOTS * node));
  const [centre, drift] = [mean(points), mean(moves)];
  const arms = points.map((point) => subtract(point, centre));

  // Least squares for u = drift + ω × r gives (Σ |r|² I − r rᵗ) ω = Σ r × u.
  const inertia = Matrix.zeros(3, 3).apply(function (this: Matrix, i, j) {
    this.set(
      i,
      j,
      arms.reduce((sum, r) => sum + (i === j ? dot3(r, r) : 0) - r[i] * r[j], 0),
    );
  });
  const swirl = arms.map((r, k) => cross(r, moves[k])).reduce(add, ORIGIN);
  const trace = inertia.trace() || 1;
  const spin = toVec3(
    pseudoInverse(inertia.div(trace), 1e-12)
      .mmul(Matrix.columnVector([...swirl]))
      .div(trace)
      .to1DArray(),
  );

  const slack = 1e-6 * moves.reduce((most, move) => Math.max(most, norm(move)), 0);
  if (slack === 0 || arms.some((r, k) => distance(moves[k], add(drift, cross(spin, r))) > slack))
    return undefined;
  if (moves.every((move) => distance(move, drift) <= slack))
    return { kind: "slide", direction: scale(drift, 1 / norm(drift)) };
  return {
    kind: "turn",
    axis: scale(spin, 1 / norm(spin)),
    through: add(centre, scale(cross(spin, drift), 1 / dot3(spin, spin))),
  };
}
