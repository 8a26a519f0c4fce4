import type { Material, Units } from "./model";
import { fromSI } from "./units/quantities";

/** In Pa, kg/m³ and 1/K. Strengths are nominal, with no safety factor. */
const COMMON = new Map([
  ["Steel", { E: 210e9, nu: 0.3, density: 7850, alpha: 12e-6, strength: 355e6 }],
  ["Steel A992", { E: 200e9, nu: 0.3, density: 7850, alpha: 11.7e-6, strength: 345e6 }],
  ["Aluminium", { E: 70e9, nu: 0.33, density: 2700, alpha: 23e-6, strength: 240e6 }],
  ["Concrete", { E: 33e9, nu: 0.2, density: 2500, alpha: 10e-6, strength: 30e6 }],
  ["Timber", { E: 11e9, G: 0.69e9, density: 420, alpha: 5e-6, strength: 24e6 }],
]);

export const COMMON_MATERIALS = [...COMMON.keys()];

export const MATERIAL_QUANTITIES = {
  E: "modulus",
  G: "modulus",
  nu: "number",
  density: "density",
  alpha: "expansion",
  strength: "stress",
} as const;

export function commonMaterial(name: string, units: Units): Material | undefined {
  const values = COMMON.get(name);
  if (!values) return undefined;
  const converted = Object.entries(values).map(([key, value]) => [
    key,
    Number(
      fromSI(
        value,
        MATERIAL_QUANTITIES[key as keyof typeof MATERIAL_QUANTITIES],
        units,
      ).toPrecision(12),
    ),
  ]);
  return { id: name, ...Object.fromEntries(converted) };
}

export const shearModulus = ({ E, G, nu }: Material): number | undefined =>
  G ?? (E === undefined || nu === undefined ? undefined : E / (2 * (1 + nu)));
