// A file holds every number in its own consistent units; the screen shows friendlier ones.
import type { Units } from "../model";
import { formatNumber, formatResult } from "../text";
import { powers, sizeOfUnit, type Powers } from "./table";

/** A unit's label and its size in SI, for metric and for US models. */
type Friendly = readonly [metric: readonly [string, number], us: readonly [string, number]];

interface Definition {
  readonly powers: Powers;
  /** Either the label of the file's own unit, or the units to show in its place. */
  readonly shown: ((units: Units) => string) | Friendly;
}

const named = (symbol: string, power = 1, mark = "") =>
  [symbol + mark, sizeOfUnit(symbol) ** power] as const;
export const isUS = ({ length }: Units): boolean => length === "ft" || length === "in";
const degrees = (units: Units) => (isUS(units) ? "°F" : "°C");

const QUANTITIES = {
  number: { powers: powers(0, 0), shown: () => "" },
  length: { powers: powers(0, 1), shown: ({ length }) => length },
  displacement: { powers: powers(0, 1), shown: [named("mm"), named("in")] },
  angle: { powers: powers(0, 0, 0, 0, 1), shown: () => "°" },
  rotation: { powers: powers(0, 0, 0, 0, 1), shown: [named("mrad"), named("mrad")] },
  force: { powers: powers(1, 0), shown: ({ force }) => force },
  moment: { powers: powers(1, 1), shown: ({ force, length }) => `${force}·${length}` },
  lineLoad: { powers: powers(1, -1), shown: ({ force, length }) => `${force}/${length}` },
  rotationalSpring: {
    powers: powers(1, 1, 0, 0, -1),
    shown: ({ force, length }) => `${force}·${length}/rad`,
  },
  stress: { powers: powers(1, -2), shown: [named("MPa"), named("ksi")] },
  modulus: { powers: powers(1, -2), shown: [named("GPa"), named("ksi")] },
  area: { powers: powers(0, 2), shown: [named("cm", 2, "²"), named("in", 2, "²")] },
  inertia: { powers: powers(0, 4), shown: [named("cm", 4, "⁴"), named("in", 4, "⁴")] },
  mass: { powers: powers(1, -1, 2), shown: [named("kg"), named("lb")] },
  density: {
    powers: powers(1, -4, 2),
    shown: [
      ["kg/m³", 1],
      ["lb/ft³", sizeOfUnit("lb") / sizeOfUnit("ft") ** 3],
    ],
  },
  acceleration: { powers: powers(0, 1, -2), shown: ({ length }) => `${length}/s²` },
  temperature: { powers: powers(0, 0, 0, 1), shown: degrees },
  gradient: { powers: powers(0, -1, 0, 1), shown: (units) => `${degrees(units)}/${units.length}` },
  expansion: { powers: powers(0, 0, 0, -1), shown: (units) => `/${degrees(units)}` },
} as const satisfies Record<string, Definition>;

export type Quantity = keyof typeof QUANTITIES;

export const METRIC: Units = { length: "m", force: "kN" };

export const powersOf = (quantity: Quantity): Powers => QUANTITIES[quantity].powers;

/** The size, in SI, of the unit in which the file holds a quantity. */
export function storedSize(quantity: Quantity, units: Units): number {
  if (quantity === "angle") return sizeOfUnit("°");
  const [force, length, , temperature] = powersOf(quantity);
  return (
    sizeOfUnit(units.force) ** force *
    sizeOfUnit(units.length) ** length *
    sizeOfUnit(degrees(units)) ** temperature
  );
}

export const fromSI = (value: number, quantity: Quantity, units: Units): number =>
  value / storedSize(quantity, units);

export interface ShownUnit {
  readonly label: string;
  /** Shown value = stored value × factor. */
  readonly factor: number;
}

/** Without named units, numbers are shown bare and as they are stored. */
export function shownUnit(quantity: Quantity, units: Units | undefined): ShownUnit {
  if (!units)
    return { label: quantity === "angle" ? "°" : quantity === "rotation" ? "rad" : "", factor: 1 };
  const { shown }: Definition = QUANTITIES[quantity];
  if (typeof shown === "function") return { label: shown(units), factor: 1 };
  const [label, size] = shown[Number(isUS(units))];
  return { label, factor: storedSize(quantity, units) / size };
}

export const withUnit = (number: string, label: string): string =>
  label === "" || /^(°$|\/)/.test(label) ? number + label : `${number} ${label}`;

/** A computed value with its unit. */
export function resultText(
  value: number,
  quantity: Quantity,
  units: Units | undefined,
  digits = 4,
): string {
  const { label, factor } = shownUnit(quantity, units);
  return withUnit(formatResult(value * factor, digits), label);
}

/** A given value with its unit. */
export function givenText(value: number, quantity: Quantity, units: Units | undefined): string {
  const { label, factor } = shownUnit(quantity, units);
  return withUnit(formatNumber(value * factor), label);
}

export const forceQuantity = (component: number): Quantity => (component < 3 ? "force" : "moment");
export const motionQuantity = (component: number): Quantity =>
  component < 3 ? "displacement" : "rotation";
