import { leastBy } from "../../core/arrays";
import { ORIGIN, subtract, toVec3, type Vec3 } from "../../core/vec3";
import { insert, placedCopy } from "../../model/edits/fragment";
import { translation } from "../../model/edits/isometry";
import type { Model } from "../../model/model";
import { edit } from "../state/document";
import { setDraft, snapped, type Pointer, type Tool } from "./tool";

/** Carries a pasted or generated fragment by its lowest, leftmost node until a click sets it down. */
export function placeTool(fragment: Model, done: () => void): Tool {
  const points = [
    ...fragment.nodes,
    ...fragment.annotations.filter((item) => item.kind === "note"),
  ].map(({ at }) => toVec3(at));
  const handle =
    points.length > 0 ? leastBy(points, ([x, y, z]) => z + 1e-3 * y + 1e-6 * x) : ORIGIN;
  const placedAt = (point: Vec3) => placedCopy(fragment, translation(subtract(point, handle)));

  function hover(pointer: Pointer) {
    const snap = snapped(pointer);
    setDraft({ snap, ghost: placedAt(snap.point) });
  }
  function enter(point: Vec3) {
    done();
    edit("Paste", (model) => insert(model, placedAt(point)));
  }
  const click = (pointer: Pointer) => enter(snapped(pointer).point);
  return { hover, click, enter, drag: () => ({ move: hover, end: click }) };
}
