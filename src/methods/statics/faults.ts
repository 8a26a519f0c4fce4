import { StaticsFault, type Fault } from "../../core/statics/fault";
import { GussetError } from "../../model/error";
import type { Model } from "../../model/model";
import { quoted } from "../../model/text";
import { mechanismInWords } from "./mechanism-words";

export function faultInWords(model: Model, fault: Fault): GussetError {
  const about = (list: "nodes" | "members", index: number) => ({ list, id: model[list][index].id });
  const member = "member" in fault ? about("members", fault.member) : undefined;
  const name = quoted(member?.id ?? "");
  switch (fault.kind) {
    case "mechanism": {
      const { text, node } = mechanismInWords(model, fault.motion);
      return new GussetError("unstable", text, about("nodes", node));
    }
    case "loose-member":
      return new GussetError(
        "unstable",
        `Member ${name} is released so much that it can move while its nodes stand still. Remove one of its releases.`,
        member,
      );
    case "unheld-moment": {
      const node = about("nodes", fault.node);
      return new GussetError(
        "invalid",
        `A moment acts on node ${quoted(node.id)}, but no beam or spring holds that node against turning. Put the moment on a member, or remove a hinge.`,
        node,
      );
    }
    case "unheld-torque":
      return new GussetError(
        "invalid",
        `A torque acts on member ${name}, which is free to spin at both ends.`,
        member,
      );
    case "ill-conditioned":
      return new GussetError(
        "unsuitable",
        "The structure is stable, but its stiffnesses are too far apart to compute with. Bring the stiffest parts within about 10¹² of the softest.",
      );
    case "forced-stretch":
      return new GussetError(
        "unsuitable",
        `Beam ${name} must change its length to follow the heat, misfit or settlement. Count axial deformation to solve this case.`,
        member,
      );
  }
}

/** Runs an analysis, and turns a fault of the structure into an error that people can read. */
export function explainingFaults<T>(model: Model, analyse: () => T): T {
  try {
    return analyse();
  } catch (error) {
    throw error instanceof StaticsFault ? faultInWords(model, error.fault) : error;
  }
}
