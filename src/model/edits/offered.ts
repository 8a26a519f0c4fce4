import { itemById, type Model } from "../model";

/** An edit that a method proposes, as data that can cross from a worker. */
export type OfferedEdit = { readonly kind: "reorder-nodes"; readonly order: readonly string[] };

export function applyOffered(model: Model, edit: OfferedEdit): Model {
  switch (edit.kind) {
    case "reorder-nodes":
      // The order of the nodes is their numbering; their ids stay as they are.
      return { ...model, nodes: edit.order.map((id) => itemById(model.nodes, id)) };
  }
}
