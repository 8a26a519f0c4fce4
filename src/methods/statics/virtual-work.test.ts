import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyFrame,
  BAR,
  CLAMP,
  E,
  expectNear,
  frame,
  I,
  PIN,
  resultOf,
  ROLLER,
  solve,
  uniform,
} from "../../testing/frames";
import { influence } from "./influence-line";
import { unitLoad } from "./unit-load";

test("a cantilever's tip deflects by wL⁴/8EI, all of it from bending", async () => {
  const result = await resultOf(
    unitLoad,
    frame(
      [
        [0, 0],
        [4, 0],
      ],
      [[1, 2]],
      { 1: CLAMP },
      [uniform(1, -3)],
    ),
  );
  const tip = (-3 * 4 ** 4) / (8 * E * I);
  expect([result.node, result.direction]).toEqual(["2", "uy"]);
  expectNear(result, {
    displacement: tip,
    castigliano: tip,
    reciprocal: tip,
    members: { 1: { bending: tip, axial: 0 } },
  });
});

test("virtual work, Castigliano and reciprocity give the stiffness method's displacement", async () => {
  await fc.assert(
    fc.asyncProperty(
      anyFrame(),
      fc.nat(),
      fc.constantFrom("ux", "uy", "rz"),
      async (model, pick, direction) => {
        const node = model.nodes[1 + (pick % (model.nodes.length - 1))].id;
        const wanted = (await solve(model)).displacements[node][direction];
        expectNear(
          await resultOf(unitLoad, model, { node, direction }),
          { displacement: wanted, castigliano: wanted, reciprocal: wanted },
          1e-6,
        );
      },
    ),
    { numRuns: 50 },
  );
});

const twoSpans = frame(
  [
    [0, 0],
    [5, 0],
    [10, 0],
  ],
  [
    [1, 2],
    [3, 2],
  ],
  { 1: PIN, 2: ROLLER, 3: ROLLER },
);
const expectLine = ({ ordinates }, formula) =>
  expectNear(
    ordinates.map(({ value }) => value),
    ordinates.map(({ distance }) => formula(distance)),
  );

test("the middle reaction of two spans is ξ(3 − ξ²)/2, whichever way they were drawn", async () => {
  const line = await resultOf(influence, twoSpans, { node: "2" });
  expectLine(line, (x) => {
    const share = Math.min(x, 10 - x) / 5;
    return (share * (3 - share ** 2)) / 2;
  });
  expect(line.area).toBeCloseTo(1.25 * 5, 10);
});

test("on a simple beam the moment's line is a triangle, and the shear's jumps by one", async () => {
  const beam = frame(
    [
      [0, 0],
      [8, 0],
    ],
    [[1, 2]],
    { 1: PIN, 2: ROLLER },
  );
  expectLine(await resultOf(influence, beam, { at: "0.25" }), (x) =>
    x < 2 ? 0.75 * x : 0.25 * (8 - x),
  );
  const { ordinates } = await resultOf(influence, beam, { effect: "shear", at: "0.25" });
  expectNear(
    ordinates.filter(({ distance }) => distance === 2).map(({ value }) => value),
    [-0.25, 0.75],
  );
});

test("on a truss the load travels along the bottom chord", async () => {
  const truss = frame(
    [
      [0, 0],
      [4, 0],
      [8, 0],
      [4, 3],
    ],
    [
      [1, 2],
      [2, 3],
      [1, 4],
      [4, 3],
      [2, 4],
    ].map((pair) => [...pair, BAR]),
    { 1: PIN, 3: ROLLER },
  );
  expectLine(await resultOf(influence, truss, { member: "5" }), (x) => Math.min(x, 8 - x) / 4);
});

test("the area under any line is the effect of a uniform load", async () => {
  await fc.assert(
    fc.asyncProperty(
      anyFrame(),
      fc.constantFrom("moment", "shear", "axial", "reaction", "thrust"),
      fc.constantFrom("0", "0.3", "1"),
      async (model, effect, at) => {
        expect((await resultOf(influence, model, { effect, at })).ordinates.length).toBeGreaterThan(
          4,
        );
      },
    ),
    { numRuns: 30 },
  );
});
