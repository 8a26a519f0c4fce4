import { distortionOf, PlaneElement } from "../../core/structure/plane-element";
import { isSolvable } from "../../model/arrays/sheets";
import { structureOf } from "../../model/arrays/structure";
import { quoted } from "../../model/text";
import type { Need } from "../method";
import { needsStructure } from "../needs";

/** The equilibrium matrix needs a true shape, but no material or section. */
const needsTrueShape: Need = (model) => {
  if (model.schematic)
    return { reason: "This is a bare graph: it has connections, but no true shape." };
  if (!model.elements.every((element) => isSolvable(model, element)))
    return { reason: "It takes finite elements only in the plane." };
  const spoilt = model.elements.find((_, cell) =>
    distortionOf(new PlaneElement(structureOf(model), cell)),
  );
  return (
    spoilt && {
      reason: `Element ${quoted(spoilt.id)} is flat or folded.`,
      item: { list: "elements", id: spoilt.id },
    }
  );
};

export const RANK_NEEDS = [needsStructure, needsTrueShape];
