import { RX } from "../../core/structure/structure";
import type { Model } from "../../model/model";
import { commonEI } from "../../model/summary";
import { formatResult } from "../../model/text";
import { motionQuantity, shownUnit, withUnit, type ShownUnit } from "../../model/units/quantities";

/** The unit of a displacement or rotation: the usual one, or so much over EI when that is asked for. */
export function motionUnit(model: Model, component: number): ShownUnit {
  const EI = model.analysis?.perEI ? commonEI(model) : undefined;
  if (EI === undefined) return shownUnit(motionQuantity(component), model.units);
  const own = model.units
    ? `${model.units.force}·${model.units.length}${component < RX ? "³" : "²"}`
    : "";
  return { label: `${own}/EI`, factor: EI };
}

export function motionText(model: Model, value: number, component: number, digits = 4): string {
  const { label, factor } = motionUnit(model, component);
  return withUnit(formatResult(value * factor, digits), label);
}

const NAMES = { 2: ["N", "V", "", "", "", "M"], 3: ["N", "Vy", "Vz", "T", "My", "Mz"] };

export const internalForceName = ({ dimension }: Model, component: number): string =>
  NAMES[dimension][component];

/** One value, or the two bounds of an envelope. */
export const rangeText = (values: readonly number[], text: (value: number) => string): string =>
  [...new Set(values.map(text))].join(" to ");
