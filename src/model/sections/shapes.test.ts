import { expect, test } from "vitest";
import { METRIC } from "../units/quantities";
import { sectionFromShape, shapeProblem } from "./shapes";
import { STANDARD_SECTIONS, standardSection } from "./standard";

const expectWithin = (got, wanted, share) =>
  Object.entries(wanted).forEach(([key, value]) =>
    expect(Math.abs(got[key] / value - 1), key).toBeLessThan(share),
  );

test.each([
  ["IPE 300", { A: 53.81e-4, Iz: 8356e-8, Iy: 603.8e-8 }],
  ["HEB 200", { A: 78.08e-4, Iz: 5696e-8, Iy: 2003e-8 }],
  ["CHS 114.3×5", { A: 17.17e-4, Iz: 256.9e-8, J: 513.8e-8 }],
])("%s matches the steel tables", (name, table) =>
  expectWithin(standardSection(name, METRIC), table, 1e-3),
);

test("W12×26 matches the steel tables in inches", () => {
  expectWithin(
    standardSection("W12×26", { length: "in", force: "kip" }),
    { A: 7.65, Iz: 204, Iy: 17.3 },
    5e-3,
  );
});

test("Saint-Venant's constant of a square is 0.1406 a⁴", () => {
  expectWithin(sectionFromShape("", { kind: "rectangle", h: 2, b: 2 }), { J: 0.1406 * 16 }, 1e-3);
});

test.each([
  [{ kind: "T", h: 10, b: 8, tw: 2, tf: 1 }, (y, z) => y > 4 || Math.abs(z) < 1],
  [{ kind: "channel", h: 10, b: 8, tw: 2, tf: 1 }, (y, z) => Math.abs(y) > 4 || z < -2],
  [{ kind: "box", h: 10, b: 8, t: 1 }, (y, z) => Math.abs(y) > 4 || Math.abs(z) > 3],
])("%o agrees with counting small squares", (shape, isSolid) => {
  const cells = [];
  for (let y = -4.975; y < 5; y += 0.05)
    for (let z = -3.975; z < 4; z += 0.05) if (isSolid(y, z)) cells.push([y, z]);
  const sum = (value) => cells.reduce((total, cell) => total + value(cell) * 0.0025, 0);
  const A = sum(() => 1);
  const [Iz, Iy] = [0, 1].map((k) => sum((cell) => cell[k] ** 2) - sum((cell) => cell[k]) ** 2 / A);
  expectWithin(sectionFromShape("", shape), { A, Iz, Iy }, 1e-3);
});

test("impossible dimensions are named, and no standard section has any", () => {
  expect(shapeProblem({ kind: "tube", d: 10, t: 5 })).toMatch(/wall/);
  expect(
    STANDARD_SECTIONS.flatMap((name) => shapeProblem(standardSection(name, METRIC).shape) ?? []),
  ).toEqual([]);
});
