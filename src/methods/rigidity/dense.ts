// What the methods that work on the dense rigidity matrix have in common.
import { inGeneralPosition } from "../../core/rigidity/rigidity-matrix";
import { numberFreedoms } from "../../core/structure/freedoms";
import type { Structure } from "../../core/structure/structure";
import { structureOf } from "../../model/arrays/structure";
import type { Model } from "../../model/model";
import { formatCount } from "../../model/text";
import type { Need } from "../method";
import { needsMembers, needsNoElements } from "../needs";

const [MOST_FREEDOMS, MOST_MEMBERS] = [1200, 2500];

export const DENSE_LIMIT = `The elimination is dense, so it takes up to ${formatCount(MOST_FREEDOMS)} freedoms and ${formatCount(MOST_MEMBERS)} members. “Rank of the equilibrium matrix” and “The pebble game” are the quick ones.`;

const needsSmallMatrix: Need = (model) =>
  model.members.length <= MOST_MEMBERS && numberFreedoms(structureOf(model)).count <= MOST_FREEDOMS
    ? undefined
    : { reason: `The model is too large. ${DENSE_LIMIT}` };

export const DENSE_NEEDS = [needsNoElements, needsMembers, needsSmallMatrix];

/** A bare graph has no true shape, so it is judged in general position. */
export const shapeOf = (model: Model): Structure =>
  model.schematic ? inGeneralPosition(structureOf(model)) : structureOf(model);

export const positionInWords = ({ schematic }: Model): string =>
  schematic ? "In general position" : "As drawn";
