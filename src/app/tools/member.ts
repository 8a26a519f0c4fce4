import { distance, type Vec3 } from "../../core/vec3";
import { toleranceOf } from "../../model/arrays/geometry";
import { drawMember } from "../../model/edits/draw";
import type { Member, Model } from "../../model/model";
import { edit, settledModel } from "../state/document";
import { setDraft, snapped, type Pointer, type Tool } from "./tool";

/** Click to click: each member starts where the last one ended, until the same point is clicked twice. */
export function memberTool(kind: Member["kind"]): Tool {
  let anchor: Vec3 | undefined;
  /** Where the chain stood in each version of the model, for undo to go back to. */
  const starts = new WeakMap<Model, Vec3>();

  function enter(point: Vec3) {
    const from = anchor;
    const ends = from !== undefined && distance(from, point) <= toleranceOf(settledModel());
    if (from && !ends) {
      starts.set(settledModel(), from);
      edit(`Draw ${kind}`, (model) => drawMember(model, kind, from, point));
    }
    anchor = ends ? undefined : point;
    setDraft({ anchor });
  }
  const hover = (pointer: Pointer) => setDraft({ anchor, snap: snapped(pointer, { anchor }) });
  const click = (pointer: Pointer) => enter(snapped(pointer, { anchor }).point);

  return {
    hover,
    click,
    enter,
    // One stroke draws one member, as a finger or a pen expects.
    drag(from) {
      const isChained = anchor !== undefined;
      anchor ??= snapped(from).point;
      return {
        move: hover,
        end(pointer) {
          click(pointer);
          if (!isChained) anchor = undefined;
        },
      };
    },
    resume() {
      anchor = starts.get(settledModel());
      setDraft({ anchor });
    },
    cancel() {
      const wasDrawing = anchor !== undefined;
      anchor = undefined;
      return wasDrawing;
    },
  };
}
