// What the Support and Load tools do to whole edges.
import { edgesOf, hasMesh } from "../../model/edges";
import { changeEdges } from "../../model/edits/edge-settings";

import { itemById, type Load, type Model } from "../../model/model";
import { selectionOf } from "../../model/selection";
import { fromSI } from "../../model/units/quantities";
import { edit } from "../state/document";
import { toolStore, type ToolState } from "./tool";

export const EDGE_WAYS = {
  Pressing: (size) => ({ pressure: size }),
  Pulling: (size) => ({ pressure: -size }),
  Down: (size) => ({ traction: [0, -size] }),
  Up: (size) => ({ traction: [0, size] }),
  Left: (size) => ({ traction: [-size, 0] }),
  Right: (size) => ({ traction: [size, 0] }),
} satisfies Record<string, (size: number) => { pressure: number } | { traction: [number, number] }>;

export const hasEdges = (model: Model): boolean => model.dimension === 2 && hasMesh(model);

/** What the Load tool puts on: its setting, as far as the model has such things. */
export function loadReach(
  model: Model,
  { onMembers }: ToolState["load"],
): ToolState["load"]["onMembers"] {
  if (onMembers === "point") return onMembers;
  return hasEdges(model) && (onMembers === "edge" || model.members.length === 0)
    ? "edge"
    : "uniform";
}

/** About 10 MPa until the user gives a size. */
export const edgeLoadSize = (model: Model, { size }: ToolState["edgeLoad"]): number =>
  size ?? (model.units ? Number(fromSI(1e7, "stress", model.units).toPrecision(1)) : 10);

export function edgeLoads(model: Model, ids: ReadonlySet<string>): Load[] {
  const { edgeLoad } = toolStore.getState();
  return [...ids].map((id) => ({
    kind: "edge",
    nodes: itemById(edgesOf(model), id).nodes,
    ...EDGE_WAYS[edgeLoad.way](edgeLoadSize(model, edgeLoad)),
  }));
}

/** Edges that are all held so already are freed. */
export function toggleHolds(edges: ReadonlySet<string>): void {
  const hold = toolStore.getState().support === "roller" ? "normal" : "both";
  edit("Change support", (model) => {
    const isAlready = [...edges].every((id) => itemById(edgesOf(model), id).hold === hold);
    return {
      model: changeEdges(model, edges, { hold: isAlready ? undefined : hold }),
      selection: selectionOf({ edges }),
    };
  });
}
