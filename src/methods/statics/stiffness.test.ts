import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../core/arrays";
import { DISPLACEMENT, readDiagram } from "../../core/statics/diagrams";
import { prepareStiffness, solveLoading } from "../../core/statics/stiffness";
import { RZ, UY } from "../../core/structure/structure";
import { loadingOf } from "../../model/arrays/loadings";
import { structureOf } from "../../model/arrays/structure";
import {
  A,
  anyFrame,
  BAR,
  CLAMP,
  E,
  expectNear,
  frame,
  I,
  PIN,
  randomFrame,
  resultOf,
  ROLLER,
  solve,
  uniform,
} from "../../testing/frames";
import { analyseLive } from "./live";
import { checkResponses } from "./solution";
import { stiffness } from "./stiffness";

const L = 6;
const span = (supports, loads, member = {}, extra = {}) =>
  frame(
    [
      [0, 0],
      [L, 0],
    ],
    [[1, 2, member]],
    supports,
    loads,
    extra,
  );
const along = (model, component, share) => {
  const { diagrams } = analyseLive(model, ["c"]).view;
  return readDiagram(diagrams, diagrams.curves[0], 0, component, share);
};

describe("closed forms", () => {
  test("a simple beam under a uniform load", async () => {
    const model = span({ 1: PIN, 2: ROLLER }, [uniform(1, -2)]);
    expectNear((await solve(model)).extremes[1].momentZ.max, {
      value: (2 * L ** 2) / 8,
      at: L / 2,
    });
    expect(along(model, DISPLACEMENT + 1, 0.5)).toBeCloseTo((-5 * 2 * L ** 4) / (384 * E * I), 12);
    expect(along(model, RZ, 0.137)).toBeCloseTo(L ** 2 * 0.137 * 0.863, 12);
    expect(along(model, UY, 0.137)).toBeCloseTo(L * (1 - 2 * 0.137), 12);
  });

  test("a triangular load peaks at L/√3", async () => {
    const { extremes } = await solve(
      span({ 1: PIN, 2: ROLLER }, [{ ...uniform(1, 0), values: [0, -3] }]),
    );
    expectNear(extremes[1].momentZ.max, {
      value: (3 * L ** 2) / (9 * Math.sqrt(3)),
      at: L / Math.sqrt(3),
    });
  });

  test("a hinge makes a clamped beam a propped cantilever", async () => {
    const { reactions, extremes } = await solve(
      span({ 1: CLAMP, 2: CLAMP }, [uniform(1, -8)], { releases: { end: ["rz"] } }),
    );
    expectNear(reactions, { 1: { fy: 5 * L, mz: L ** 2 }, 2: { fy: 3 * L, mz: 0 } });
    expectNear(extremes[1].momentZ.max, { value: (9 * L ** 2) / 16, at: (5 * L) / 8 });
  });

  test("a shear release makes half of a clamped beam twice as long", async () => {
    const model = span({ 1: CLAMP, 2: CLAMP }, [uniform(1, -1)], { releases: { end: ["uy"] } });
    expectNear((await solve(model)).reactions, {
      1: { fy: L, mz: L ** 2 / 3 },
      2: { fy: 0, mz: L ** 2 / 6 },
    });
    expect(along(model, DISPLACEMENT + 1, 1)).toBeCloseTo(-((2 * L) ** 4) / (384 * E * I), 12);
  });

  test("shear deformation adds PL/GAs at the tip of a cantilever", async () => {
    const model = span(
      { 1: CLAMP },
      [{ kind: "node", node: "2", fy: 1 }],
      {},
      { sections: [{ id: "s", A, Iz: I, Asy: 4 }] },
    );
    expectNear((await solve(model)).displacements[2], { uy: L ** 3 / (3 * E * I) + L / (80 * 4) });
  });

  test("a clamped beam resists heat and settlement", async () => {
    const heated = await solve(
      span({ 1: CLAMP, 2: CLAMP }, [
        { kind: "temperature", member: "1", change: 10, gradientY: 5 },
      ]),
    );
    expectNear(heated.extremes[1], {
      axial: { max: { value: -E * A * 0.01 } },
      momentZ: { max: { value: E * I * 0.005 } },
    });
    const settled = await solve(
      span({ 1: CLAMP, 2: CLAMP }, [{ kind: "settlement", node: "2", uy: -0.1 }]),
    );
    expectNear(settled.reactions[1], {
      fy: (12 * E * I * 0.1) / L ** 3,
      mz: (6 * E * I * 0.1) / L ** 2,
    });
  });

  test("a load across a bar goes to its ends by the lever rule", async () => {
    const { reactions } = await solve(
      span({ 1: PIN, 2: ROLLER }, [{ kind: "point", member: "1", at: 0.25, fy: -4 }], BAR),
    );
    expectNear(reactions, { 1: { fy: 3 }, 2: { fy: 1 } });
  });

  test("an inclined roller pushes square to its slope, and gravity pulls on members and masses", async () => {
    const model = span(
      { 1: PIN, 2: { fixed: ROLLER, angle: 45 } },
      [],
      {},
      { masses: [{ node: "2", mass: 7 }], loadCases: [{ id: "c", gravity: [0, -10] }] },
    );
    const lift = (10 * 2 * A * L) / 2 + 70;
    expectNear((await solve(model)).reactions[2], { fx: -lift, fy: lift });
  });

  test("a bent cantilever in space bends and twists", async () => {
    const model = frame(
      [
        [0, 0, 0],
        [4, 0, 0],
        [4, 3, 0],
      ],
      [
        [1, 2],
        [2, 3],
      ],
      { 1: ["ux", "uy", "uz", "rx", "ry", "rz"] },
      [{ kind: "node", node: "3", fz: 1 }],
    );
    expectNear((await solve(model)).displacements[3], {
      uz: (4 ** 3 + 3 ** 3) / (3 * E * 2) + (4 * 3 ** 2) / (80 * 1.5),
    });
  });

  test("a skew hinge in space leaves its node only the rotation that is held", async () => {
    const ball = { releases: { end: ["ry", "rz"] } };
    const model = (load) =>
      frame(
        [
          [0, 0, 0],
          [3, 4, 0],
        ],
        [[1, 2, ball]],
        { 1: ["ux", "uy", "uz", "rx", "ry", "rz"] },
        [{ kind: "node", node: "2", ...load }],
      );
    expectNear((await solve(model({ mx: 3, my: 4 }))).displacements[2], {
      rx: (3 * 5) / 120,
      ry: (4 * 5) / 120,
    });
    await expect(solve(model({ mx: 1 }))).rejects.toThrow(/moment acts on node "2"/);
  });

  test("Kaveh's portal of section 4.4.2", async () => {
    const properties = {
      materials: [{ id: "m", E: 2e4 }],
      sections: [{ id: "s", A: 150, Iz: 2e4 }],
    };
    const model = frame(
      [
        [0, 0],
        [0, 400],
        [500, 400],
        [500, 0],
      ],
      [
        [1, 2],
        [2, 3],
        [3, 4],
      ],
      { 1: CLAMP, 4: CLAMP },
      [{ kind: "node", node: "2", fx: 7.4, mz: 160 }],
      properties,
    );
    expectNear(
      (await solve(model)).displacements,
      { 2: { ux: 0.07257412 }, 3: { ux: 0.07199485 } },
      1e-7,
    );
  });
});

test("random frames pass every check, and a combination is the sum of its cases", async () => {
  await fc.assert(
    fc.asyncProperty(anyFrame(), async (model) => {
      const { loads } = model.loadCases[0];
      const loadCases = [0, 1].map((half) => ({
        id: `${half}`,
        loads: loads.filter((_, k) => k % 2 === half),
      }));
      const split = { ...model, loadCases, combinations: [{ id: "c", factors: { 0: 1, 1: 1 } }] };
      expectNear((await solve(split)).endForces, (await solve(model)).endForces);
    }),
  );
});

test("each check fails when the answer is spoiled", () => {
  const model = randomFrame(3, 2);
  const structure = structureOf(model);
  const response = solveLoading(prepareStiffness(structure), loadingOf(model, "c"));
  const passes = (key, slot) =>
    checkResponses(structure, [
      { ...response, [key]: response[key].with(slot, 1.01 * response[key][slot]) },
    ]).map(({ passed }) => passed);
  expect(passes("reactions", 1)).toEqual([false, false, true]);
  expect(passes("endForces", 7)).toEqual([true, false, true]);
  expect(passes("displacements", 7)).toEqual([true, true, false]);
});

describe("stability", () => {
  const hinged = { releases: { end: ["rz"] } };
  const arch = (rise, size = 1, extra = {}) =>
    frame(
      [
        [0, 0],
        [4 * size, rise * size],
        [8 * size, 0],
      ],
      [
        [1, 2, hinged],
        [2, 3, { section: "t" }],
      ],
      { 1: PIN, 3: PIN },
      [uniform(1, -1)],
      {
        sections: [
          { id: "s", A, Iz: I },
          { id: "t", A, Iz: I },
        ],
        ...extra,
      },
    );
  const words = (model) => analyseLive(model, ["c"]).problem?.message;

  test.each([1e-6, 1, 1e6])("does not depend on size (%d) or stiffness", (size) => {
    const sections = [
      { id: "s", A: size ** 2, Iz: size ** 4 },
      { id: "t", A: 1e9 * size ** 2, Iz: 1e9 * size ** 4 },
    ];
    expect(analyseLive(arch(0, size, { sections }), ["c"]).problem.code).toBe("unstable");
    const stable = analyseLive(arch(0.5, size, { sections }), ["c"]);
    expect(stable.count.degree).toBe(0);
    expect(stable.checks.map(({ passed }) => passed)).toEqual([true, true, true]);
  });

  test("a cantilever of 2,000 beams is stable and right", async () => {
    const model = frame(
      range(2001).map((k) => [k / 200, 0]),
      range(2000).map((k) => [k + 1, k + 2]),
      { 1: CLAMP },
      [{ kind: "node", node: "2001", fy: 1 }],
    );
    expectNear((await solve(model)).displacements[2001], { uy: 1000 / (3 * E * I) }, 1e-7);
  });

  test("a mechanism is put in words and gets no numbers", () => {
    expect(words(arch(0))).toMatch(/^Node 2 can move up and down without any member/);
    expect(words(span({}, []))).toMatch(/^Nothing holds the structure/);
    expect(words(span({ 1: ROLLER, 2: ROLLER }, []))).toMatch(/slide sideways/);
    expect(words(span({ 1: PIN }, []))).toMatch(/turn about node 1/);
    expect(
      words(span({ 1: CLAMP, 2: CLAMP }, [], { releases: { start: ["uy"], end: ["uy"] } })),
    ).toMatch(/Member "1" is released/);
    expect(analyseLive(arch(0), ["c"]).view).toBeUndefined();
  });
});

describe("beams that do not stretch", () => {
  const rigid = (model) => ({ ...model, analysis: { axiallyRigid: true } });

  test("give the slope-deflection answer for a portal, to rounding", async () => {
    const model = frame(
      [
        [0, 0],
        [0, L],
        [L, L],
        [L, 0],
      ],
      [
        [1, 2],
        [2, 3],
        [3, 4],
      ],
      { 1: CLAMP, 4: CLAMP },
      [{ kind: "node", node: "2", fx: 7 }],
    );
    const { displacements, reactions } = await solve(rigid(model));
    const sway = (5 * 7 * L ** 3) / (84 * E * I);
    expectNear(displacements, { 2: { ux: sway, uy: 0 }, 3: { ux: sway, uy: 0 } }, 1e-12);
    expectNear(reactions[1], { fx: -3.5, mz: 2 * L }, 1e-12);
  });

  test("are the limit of ever larger areas", async () => {
    await fc.assert(
      fc.asyncProperty(anyFrame(), async (random) => {
        const loads = random.loadCases[0].loads.filter(({ kind }) =>
          ["node", "point", "distributed"].includes(kind),
        );
        const model = {
          ...random,
          members: random.members.map((member) => ({ ...member, kind: "beam" })),
          loadCases: [{ id: "c", loads }],
        };
        const large = { ...model, sections: [{ ...model.sections[0], A: 1e9 * A }] };
        expectNear((await solve(rigid(model))).endForces, (await solve(large)).endForces, 1e-4);
      }),
      { numRuns: 40 },
    );
  });

  test("cannot be heated between fixed ends", async () => {
    await expect(
      solve(rigid(span({ 1: CLAMP, 2: PIN }, [{ kind: "temperature", member: "1", change: 5 }]))),
    ).rejects.toThrow(/must change its length/);
  });
});

test("an envelope bounds its cases, and stresses come from the outer fibre", () => {
  const sections = [{ id: "s", A: 2, Iz: 2 / 3, shape: { kind: "rectangle", h: 2, b: 1 } }];
  const loadCases = [
    { id: "down", loads: [uniform(1, -2)] },
    { id: "up", loads: [uniform(1, 1)] },
  ];
  const { diagrams, stresses } = analyseLive(
    span({ 1: PIN, 2: ROLLER }, [], {}, { sections, loadCases }),
    ["down", "up"],
  ).view;
  expectNear(
    diagrams.curves.map((curve) => readDiagram(diagrams, curve, 0, RZ, 0.5)),
    [-4.5, 9],
  );
  expect(stresses[0]).toBeCloseTo(9 / (2 / 3), 10);
});

test("any string is an id", async () => {
  const text = JSON.stringify(
    span(
      { 1: CLAMP },
      [{ kind: "node", node: "2", fx: 5 }],
      {},
      { combinations: [{ id: "constructor", factors: { c: 2 } }] },
    ),
  );
  const { cases } = await resultOf(stiffness, JSON.parse(text.replace(/"[1c]"/g, '"__proto__"')));
  expect(JSON.stringify(cases.constructor.reactions)).toMatch(/^{"__proto__":{"fx":-(10|9\.99999)/);
});
