import { changeMaterial } from "../../model/edits/library";
import { COMMON_MATERIALS, commonMaterial, MATERIAL_QUANTITIES } from "../../model/materials";
import { METRIC } from "../../model/units/quantities";
import { edit } from "../state/document";
import { NOT_NEGATIVE, POSITIVE, QuantityField, type Bounds } from "../ui/fields";
import { useSettledModel } from "../ui/hooks";
import { LibrarySheet } from "./LibrarySheet";

const FIELDS: [keyof typeof MATERIAL_QUANTITIES, string, Bounds?][] = [
  ["E", "Young's modulus E", POSITIVE],
  [
    "nu",
    "Poisson's ratio ν",
    { holds: (nu) => nu > -1 && nu <= 0.5, demand: "It must be above −1 and at most 0.5." },
  ],
  ["G", "Shear modulus G", POSITIVE],
  ["density", "Density", NOT_NEGATIVE],
  ["alpha", "Thermal expansion α"],
  ["strength", "Strength", POSITIVE],
];

const OWN = "New material";

export default function Materials() {
  const { materials, units } = useSettledModel();
  return (
    <LibrarySheet
      list="materials"
      items={materials}
      stock={{ "Your own": [OWN], Common: units ? COMMON_MATERIALS : [] }}
      create={(name) => commonMaterial(name, units ?? METRIC) ?? { id: "Material" }}
    >
      {(material) =>
        FIELDS.map(([key, label, bounds]) => {
          const set = (value?: number) =>
            edit("Change material", (model) =>
              changeMaterial(model, material.id, { [key]: value }),
            );
          const placeholder = key === "G" && material.nu !== undefined ? "from E and ν" : undefined;
          return (
            <QuantityField
              key={key}
              label={label}
              value={material[key]}
              quantity={MATERIAL_QUANTITIES[key]}
              units={units}
              bounds={bounds}
              placeholder={placeholder}
              onChange={set}
              onClear={set}
            />
          );
        })
      }
    </LibrarySheet>
  );
}
