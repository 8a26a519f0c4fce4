// Section properties from dimensions. The depth h lies along the member's y axis and the breadth b
// along its z axis, so Iz is the strong one.
import { sumOf } from "../../core/arrays";
import type { Section, Shape } from "../model";

/** A part of a section: its area, its centre, and its second moments about that centre. */
interface Part {
  readonly area: number;
  readonly y: number;
  readonly z: number;
  readonly Iz: number;
  readonly Iy: number;
}

const plate = (h: number, b: number, y = 0, z = 0): Part => ({
  area: h * b,
  y,
  z,
  Iz: (b * h ** 3) / 12,
  Iy: (h * b ** 3) / 12,
});
const disc = (d: number): Part => ({
  area: (Math.PI * d ** 2) / 4,
  y: 0,
  z: 0,
  Iz: (Math.PI * d ** 4) / 64,
  Iy: (Math.PI * d ** 4) / 64,
});
const hole = (part: Part): Part => ({ ...part, area: -part.area, Iz: -part.Iz, Iy: -part.Iy });

/** The four root fillets of a rolled I: each is a square less a quarter circle. */
function fillets(h: number, tw: number, tf: number, r: number): Part[] {
  const area = (1 - Math.PI / 4) * r ** 2;
  const fromCorner = ((10 - 3 * Math.PI) / (12 - 3 * Math.PI)) * r;
  const own = (1 - (5 * Math.PI) / 16) * r ** 4 - area * fromCorner ** 2;
  return [1, -1].flatMap((up) =>
    [1, -1].map((side) => ({
      area,
      y: up * (h / 2 - tf - fromCorner),
      z: side * (tw / 2 + fromCorner),
      Iz: own,
      Iy: own,
    })),
  );
}

/** Placed about the middle of the shape's outline. */
function partsOf(shape: Shape): Part[] {
  switch (shape.kind) {
    case "rectangle":
      return [plate(shape.h, shape.b)];
    case "circle":
      return [disc(shape.d)];
    case "tube":
      return [disc(shape.d), hole(disc(shape.d - 2 * shape.t))];
    case "box":
      return [plate(shape.h, shape.b), hole(plate(shape.h - 2 * shape.t, shape.b - 2 * shape.t))];
  }
  const { h, b, tw, tf } = shape;
  const [top, bottom] = [1, -1].map((side) => plate(tf, b, (side * (h - tf)) / 2));
  if (shape.kind === "T") return [top, plate(h - tf, tw, -tf / 2)];
  if (shape.kind === "channel") return [top, bottom, plate(h - 2 * tf, tw, 0, (tw - b) / 2)];
  return [top, bottom, plate(h - 2 * tf, tw), ...fillets(h, tw, tf, shape.r ?? 0)];
}

/** Saint-Venant's constant of a solid rectangle, from the series solution. */
function rectangleTorsion(h: number, b: number): number {
  const [long, short] = [Math.max(h, b), Math.min(h, b)];
  const series = sumOf(
    [1, 3, 5, 7, 9],
    (n) => Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5,
  );
  return ((long * short ** 3) / 3) * (1 - ((192 / Math.PI ** 5) * short * series) / long);
}

/** Closed walls follow Bredt, and open ones the sum of b t³ / 3, which leaves the fillets out. */
function torsionConstant(shape: Shape, polar: number): number {
  switch (shape.kind) {
    case "circle":
    case "tube":
      return polar;
    case "rectangle":
      return rectangleTorsion(shape.h, shape.b);
    case "box": {
      const [h, b] = [shape.h - shape.t, shape.b - shape.t];
      return (2 * shape.t * (h * b) ** 2) / (h + b);
    }
    default: {
      const flanges = shape.kind === "T" ? 1 : 2;
      return (
        (flanges * shape.b * shape.tf ** 3 + (shape.h - flanges * shape.tf) * shape.tw ** 3) / 3
      );
    }
  }
}

function centroid(parts: readonly Part[]): { area: number; y: number; z: number } {
  const area = sumOf(parts, (part) => part.area);
  return {
    area,
    y: sumOf(parts, (part) => part.area * part.y) / area,
    z: sumOf(parts, (part) => part.area * part.z) / area,
  };
}

export function sectionFromShape(id: string, shape: Shape): Section {
  const parts = partsOf(shape);
  const { area, y, z } = centroid(parts);
  const Iz = sumOf(parts, (part) => part.Iz + part.area * (part.y - y) ** 2);
  const Iy = sumOf(parts, (part) => part.Iy + part.area * (part.z - z) ** 2);
  return { id, A: area, Iz, Iy, J: torsionConstant(shape, Iz + Iy), shape };
}

/** The corners of the material that lie farthest out, as y and z from the centroid. */
export function outerFibres(shape: Exclude<Shape, { d: number }>): [number, number][] {
  const { y, z } = centroid(partsOf(shape));
  const foot = shape.kind === "T" ? shape.tw : shape.b;
  const corners = [1, -1].flatMap((side) => [
    [shape.h / 2, (side * shape.b) / 2],
    [-shape.h / 2, (side * foot) / 2],
  ]);
  return corners.map(([cornerY, cornerZ]) => [cornerY - y, cornerZ - z]);
}

/** Why the dimensions make no section, if they do not. */
export function shapeProblem(shape: Shape): string | undefined {
  if (shape.kind === "tube" && 2 * shape.t >= shape.d)
    return "its wall must be thinner than half its diameter";
  if (shape.kind === "box" && 2 * shape.t >= Math.min(shape.h, shape.b))
    return "its wall must be thinner than half its narrower side";
  if (!("tw" in shape)) return undefined;
  const r = (shape.kind === "I" && shape.r) || 0;
  if (shape.tw + 2 * r >= shape.b) return "its web must be narrower than its flange";
  if ((shape.kind === "T" ? 1 : 2) * (shape.tf + r) >= shape.h)
    return "its flanges leave no room for a web";
  return undefined;
}

export const scaleShape = (shape: Shape, by: number): Shape =>
  Object.fromEntries(
    Object.entries(shape).map(([key, value]) => [
      key,
      typeof value === "number" ? value * by : value,
    ]),
  ) as Shape;
