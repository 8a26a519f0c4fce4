import type { ResultKind } from "../../methods/scene/marks";
import type { StaticsView } from "../../methods/scene/statics-view";
import type { Model } from "../../model/model";
import type { ContourChoice } from "../results/fields";
import type { BendingChoice } from "./diagrams";

export interface ShownResults {
  /** The meshed version of the model that they belong to. During a drag it may lag by a frame. */
  readonly model: Model;
  readonly view: StaticsView;
  readonly kind?: ResultKind;
  readonly planes: BendingChoice;
  readonly contours: ContourChoice;
  readonly reactions: boolean;
}
