import {
  add,
  cosSin,
  distance,
  GLOBAL_AXES,
  scale,
  subtract,
  toVec3,
  unit,
  type Vec3,
} from "../../core/vec3";
import { GussetError } from "../../model/error";
import type { Model } from "../../model/model";
import { parseQuantity } from "../../model/units/expression";
import type { WorkingPlane } from "../canvas/camera";

export interface TypingContext {
  readonly model: Pick<Model, "dimension" | "units">;
  readonly plane: WorkingPlane;
  /** The point from which lengths, angles and offsets count. */
  readonly anchor?: Vec3;
  /** Where the pointer is. It gives whichever of length and direction was not typed. */
  readonly pointer?: Vec3;
}

const fail = (message: string): never => {
  throw new GussetError("invalid", message);
};

/**
 * "4" is a length, "4<30" a length and an angle, "<30" an angle, "3; 4" coordinates and "@3; 4" an
 * offset. A comma with a space after it separates too; without one it is a decimal comma, unless
 * only coordinates could be meant.
 */
export function typedPoint(text: string, { model, plane, anchor, pointer }: TypingContext): Vec3 {
  const length = (part: string) => parseQuantity(part, "length", model.units);
  const isOffset = text.trimStart().startsWith("@");
  const body = text.replace(/^\s*@/, "").trim();
  const inPlane = [0, 1, 2].filter((axis) => axis !== plane.axis);

  let parts = body.split(body.includes(";") ? ";" : /,\s+/);
  if (
    parts.length === 1 &&
    !body.includes("<") &&
    (isOffset || !anchor || body.split(",").length > 2)
  )
    parts = body.split(/,|\s+(?=[-\d])/);
  if (parts.length > 1) {
    if (parts.length > model.dimension) fail(`Give ${model.dimension} coordinates.`);
    const values = parts.map(length);
    const point =
      values.length === 3
        ? toVec3(values)
        : toVec3(
            [0, 1, 2].map((axis) => values[inPlane.indexOf(axis)] ?? (isOffset ? 0 : plane.offset)),
          );
    return isOffset ? add(anchor ?? fail("An offset needs a point to start from."), point) : point;
  }

  if (!anchor) return fail("Give the first point's coordinates, such as 0; 0.");
  const [reach, angle] = body.split("<");
  const aim = pointer && distance(pointer, anchor) > 0 ? subtract(pointer, anchor) : undefined;
  let direction = aim ? unit(aim) : GLOBAL_AXES[inPlane[0]];
  if (angle !== undefined) {
    const [cos, sin] = cosSin(parseQuantity(angle, "angle", model.units));
    direction = add(scale(GLOBAL_AXES[inPlane[0]], cos), scale(GLOBAL_AXES[inPlane[1]], sin));
  }
  const size =
    reach.trim() === "" && angle !== undefined
      ? aim
        ? Math.hypot(...aim)
        : fail("Give a length too, such as 4<30.")
      : length(reach);
  return add(anchor, scale(direction, size));
}
