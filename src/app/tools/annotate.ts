import { shareAlong } from "../../core/segments";
import { lerp, subtract, type Vec3 } from "../../core/vec3";
import { addAnnotation } from "../../model/edits/annotations";
import { storedPoint } from "../../model/edits/lists";
import { endsOf, itemById, nodePosition, type Member, type Model } from "../../model/model";
import { selectionOf } from "../../model/selection";
import { edit, settledModel } from "../state/document";
import { uiStore } from "../state/ui";
import { projection, viewStore } from "../state/view";
import { picker, setDraft, snapped, type Pointer, type Tool } from "./tool";

/** From the line between two nodes, square across to the pointer. */
export function dimensionOffset(
  model: Model,
  measured: Pick<Member, "nodes">,
  { at }: Pointer,
): Vec3 {
  const ends = endsOf(model, measured);
  const { axis } = viewStore.getState().plane;
  const point = projection().toWorld(at, { axis, offset: ends[0][axis] });
  return subtract(point, lerp(...ends, shareAlong(ends, point)));
}

/** Two nodes, or one member, and then the place for the line. */
export function dimensionTool(): Tool {
  let nodes: string[] = [];
  const dimensionFor = (pointer: Pointer) => {
    const measured = { nodes: [nodes[0], nodes[1]] as const };
    return {
      kind: "dimension",
      ...measured,
      offset: storedPoint(settledModel(), dimensionOffset(settledModel(), measured, pointer)),
    } as const;
  };

  return {
    hover(pointer) {
      if (nodes.length === 2) return setDraft({ annotation: { id: "", ...dimensionFor(pointer) } });
      const spot = snapped(pointer);
      setDraft({
        anchor: nodes.length === 1 ? nodePosition(settledModel(), nodes[0]) : undefined,
        snap: spot.kind === "node" || nodes.length === 1 ? spot : undefined,
      });
    },
    click(pointer) {
      if (nodes.length === 2) {
        edit("Add dimension", (model) => addAnnotation(model, dimensionFor(pointer)));
        nodes = [];
        return;
      }
      const item = picker().itemAt(pointer.at, pointer.radius);
      if (item?.list === "nodes" && item.id !== nodes[0]) nodes.push(item.id);
      if (item?.list === "members" && nodes.length === 0)
        nodes = [...itemById(settledModel().members, item.id).nodes];
    },
    cancel: () => nodes.splice(0).length > 0,
  };
}

/** `done` hands back to the Select tool; the note's text is typed in the properties. */
export function noteTool(done: () => void): Tool {
  function enter(point: Vec3) {
    edit("Add note", (before) => {
      const model = addAnnotation(before, {
        kind: "note",
        at: storedPoint(before, point),
        text: NEW_NOTE,
      });
      return {
        model,
        selection: selectionOf({ annotations: [model.annotations[before.annotations.length].id] }),
      };
    });
    uiStore.setState({ tab: "properties", panelOpen: true });
    done();
  }
  return {
    hover: () => setDraft({}),
    click: (pointer) => enter(snapped({ ...pointer, alt: true }).point),
    enter,
  };
}

export const NEW_NOTE = "Note";
