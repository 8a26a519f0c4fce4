// Nominal dimensions of common rolled and hollow sections. Their properties are computed, not tabled.
import type { Section, Shape, Units } from "../model";
import { fromSI } from "../units/quantities";
import { scaleShape, sectionFromShape } from "./shapes";

const MILLIMETRE = 1e-3;
const INCH = 0.0254;

const rolled = (h: number, b: number, tw: number, tf: number, r: number): Shape => ({
  kind: "I",
  h,
  b,
  tw,
  tf,
  r,
});
const tube = (d: number, t: number): Shape => ({ kind: "tube", d, t });
const square = (h: number, t: number): Shape => ({ kind: "box", h, b: h, t });

const RANGES: readonly { unit: number; shapes: Readonly<Record<string, Shape>> }[] = [
  {
    unit: MILLIMETRE,
    shapes: {
      "IPE 160": rolled(160, 82, 5, 7.4, 9),
      "IPE 200": rolled(200, 100, 5.6, 8.5, 12),
      "IPE 240": rolled(240, 120, 6.2, 9.8, 15),
      "IPE 300": rolled(300, 150, 7.1, 10.7, 15),
      "IPE 360": rolled(360, 170, 8, 12.7, 18),
      "IPE 400": rolled(400, 180, 8.6, 13.5, 21),
      "IPE 500": rolled(500, 200, 10.2, 16, 21),
      "HEA 200": rolled(190, 200, 6.5, 10, 18),
      "HEA 300": rolled(290, 300, 8.5, 14, 27),
      "HEB 200": rolled(200, 200, 9, 15, 18),
      "HEB 300": rolled(300, 300, 11, 19, 27),
      "CHS 60.3×4": tube(60.3, 4),
      "CHS 88.9×5": tube(88.9, 5),
      "CHS 114.3×5": tube(114.3, 5),
      "CHS 168.3×8": tube(168.3, 8),
      "SHS 100×5": square(100, 5),
      "SHS 200×8": square(200, 8),
    },
  },
  {
    unit: INCH,
    shapes: {
      "W8×31": rolled(8, 8, 0.285, 0.435, 0.4),
      "W12×26": rolled(12.22, 6.49, 0.23, 0.38, 0.3),
      "W14×48": rolled(13.79, 8.03, 0.34, 0.595, 0.6),
      "W18×50": rolled(17.99, 7.495, 0.355, 0.57, 0.4),
      "Pipe 4 Std": tube(4.5, 0.237),
    },
  },
];

const IN_METRES = new Map(
  RANGES.flatMap(({ unit, shapes }) =>
    Object.entries(shapes).map(([name, shape]) => [name, scaleShape(shape, unit)]),
  ),
);

export const STANDARD_SECTIONS = [...IN_METRES.keys()];

export function standardSection(name: string, units: Units): Section | undefined {
  const shape = IN_METRES.get(name);
  return shape && sectionFromShape(name, scaleShape(shape, fromSI(1, "length", units)));
}
