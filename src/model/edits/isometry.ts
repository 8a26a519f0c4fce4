import {
  add,
  dot3,
  GLOBAL_AXES,
  ORIGIN,
  rotate,
  scale,
  subtract,
  toGlobal,
  type Axes,
  type Vec3,
} from "../../core/vec3";

/** A move that keeps all lengths. */
export interface Isometry {
  /** Where it sends the directions x, y and z. */
  readonly axes: Axes;
  readonly shift: Vec3;
  /** -1 for a mirror, under which moments and rotations change sign. */
  readonly handedness: 1 | -1;
}

export const mapDirection = ({ axes }: Isometry, direction: Vec3): Vec3 =>
  toGlobal(axes, direction);
export const mapPoint = (isometry: Isometry, point: Vec3): Vec3 =>
  add(mapDirection(isometry, point), isometry.shift);

export const translation = (shift: Vec3): Isometry => ({ axes: GLOBAL_AXES, shift, handedness: 1 });

function about(centre: Vec3, turn: (direction: Vec3) => Vec3, handedness: 1 | -1): Isometry {
  const [x, y, z] = GLOBAL_AXES.map(turn);
  return { axes: [x, y, z], shift: subtract(centre, turn(centre)), handedness };
}

export const rotation = (axis: Vec3, degrees: number, centre: Vec3 = ORIGIN): Isometry =>
  about(centre, (v) => rotate(v, axis, degrees), 1);

export const reflection = (normal: Vec3, through: Vec3): Isometry =>
  about(through, (v) => subtract(v, scale(normal, 2 * dot3(v, normal))), -1);
