import { missingProperty } from "../model/arrays/structure";
import { formatCount, quoted } from "../model/text";
import type { Need } from "./method";

export const needsNodes: Need = ({ nodes }) =>
  nodes.length > 0 ? undefined : { reason: "The model is empty. Draw some members first." };

export const needsMembers: Need = ({ members }) =>
  members.length > 0 ? undefined : { reason: "It works on members, and the model has none." };

export const needsNoElements: Need = ({ elements }) =>
  elements.length === 0
    ? undefined
    : { reason: "It works on bars and beams, and the model has finite elements." };

export const needsProperties: Need = (model) => {
  if (model.schematic)
    return { reason: "This is a bare graph: it has connections, but no true shape or stiffness." };
  for (const member of model.members) {
    const missing = missingProperty(model, member);
    if (missing)
      return {
        reason: `Member ${quoted(member.id)} ${missing}.`,
        item: { list: "members", id: member.id },
      };
  }
  return undefined;
};

export const needsLoads: Need = ({ loadCases }) =>
  loadCases.length > 0 ? undefined : { reason: "The model has no loads. Add one first." };

export const needsAtMost =
  (most: number, list: "nodes" | "members"): Need =>
  (model) =>
    model[list].length <= most
      ? undefined
      : {
          reason: `It takes up to ${formatCount(most)} ${list}, and the model has ${formatCount(model[list].length)}.`,
        };
