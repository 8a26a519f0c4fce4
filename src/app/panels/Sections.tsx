import { useCallback } from "react";
import { SECTION_QUANTITIES } from "../../model/edits/convert-units";
import { changeSection, setShape } from "../../model/edits/library";
import type { Section, Shape } from "../../model/model";
import { scaleShape, sectionFromShape } from "../../model/sections/shapes";
import { STANDARD_SECTIONS, standardSection } from "../../model/sections/standard";
import { fromSI, isUS, METRIC, resultText } from "../../model/units/quantities";
import { Picture, type Painter } from "../canvas/Picture";
import { paintSectionSketch } from "../figure/section-sketch";
import { edit } from "../state/document";
import { Fold, Reading } from "../ui/controls";
import { NOT_NEGATIVE, POSITIVE, QuantityField } from "../ui/fields";
import { useSettledModel } from "../ui/hooks";
import { LibrarySheet } from "./LibrarySheet";

/** In millimetres. */
const STARTERS: Record<string, Shape | undefined> = {
  Rectangle: { kind: "rectangle", h: 400, b: 200 },
  Circle: { kind: "circle", d: 50 },
  Tube: { kind: "tube", d: 100, t: 5 },
  Box: { kind: "box", h: 200, b: 100, t: 10 },
  I: { kind: "I", h: 300, b: 150, tw: 10, tf: 15, r: 0 },
  T: { kind: "T", h: 200, b: 150, tw: 10, tf: 15 },
  Channel: { kind: "channel", h: 200, b: 75, tw: 10, tf: 10 },
  "By its properties": undefined,
};

const DIMENSION_NAMES: Record<string, string> = {
  h: "Depth h",
  b: "Width b",
  d: "Diameter d",
  t: "Wall t",
  tw: "Web tw",
  tf: "Flange tf",
  r: "Root radius r",
};
const MAIN = ["A", "Iz", "Iy", "J"] as const;

function Sketch({ shape }: { shape: Shape }) {
  const paint = useCallback<Painter>(
    (pen, size, palette) => paintSectionSketch(pen, size, palette, shape),
    [shape],
  );
  return <Picture label={`Sketch of the ${shape.kind} section`} height={230} paint={paint} />;
}

function SectionFields({ section }: { section: Section }) {
  const { units } = useSettledModel();
  const { id, shape } = section;
  const propertyField = (key: keyof typeof SECTION_QUANTITIES) => {
    const set = (value?: number) =>
      edit("Change section", (model) => changeSection(model, id, { [key]: value }));
    return (
      <QuantityField
        key={key}
        label={key}
        value={section[key]}
        quantity={SECTION_QUANTITIES[key]}
        units={units}
        bounds={POSITIVE}
        onChange={set}
        onClear={set}
      />
    );
  };

  return (
    <>
      {shape ? (
        <div className="section-shape">
          <div className="frame">
            <Sketch shape={shape} />
          </div>
          <div className="stack">
            {Object.entries(shape).map(
              ([key, value]) =>
                typeof value === "number" && (
                  <QuantityField
                    key={key}
                    label={DIMENSION_NAMES[key]}
                    value={value}
                    quantity="displacement"
                    units={units}
                    bounds={key === "r" ? NOT_NEGATIVE : POSITIVE}
                    onChange={(size) =>
                      edit("Change section", (model) =>
                        setShape(model, id, { ...shape, [key]: size }),
                      )
                    }
                  />
                ),
            )}
            <div>
              {MAIN.map((key) => (
                <Reading key={key} name={key}>
                  {resultText(section[key] ?? 0, SECTION_QUANTITIES[key], units)}
                </Reading>
              ))}
            </div>
          </div>
        </div>
      ) : (
        MAIN.map(propertyField)
      )}
      <Fold
        title="Shear areas, to count shear deformation"
        open={(section.Asy ?? section.Asz) !== undefined || undefined}
      >
        {(["Asy", "Asz"] as const).map(propertyField)}
      </Fold>
    </>
  );
}

export default function Sections() {
  const model = useSettledModel();
  const units = model.units ?? METRIC;
  function create(name: string): Section {
    const starter = STARTERS[name];
    // 25 mm is taken for an inch, so that the sizes start round.
    const shape =
      starter && scaleShape(starter, fromSI(isUS(units) ? 0.0254 / 25 : 0.001, "length", units));
    return (
      standardSection(name, units) ?? (shape ? sectionFromShape(name, shape) : { id: "Section" })
    );
  }
  return (
    <LibrarySheet
      list="sections"
      items={model.sections}
      stock={{
        "Your own": Object.keys(STARTERS),
        "Standard steel": model.units ? STANDARD_SECTIONS : [],
      }}
      create={create}
    >
      {(section) => <SectionFields section={section} />}
    </LibrarySheet>
  );
}
