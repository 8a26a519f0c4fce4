import fc from "fast-check";
import { readFileSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { range } from "../../core/arrays";
import { PLANE_KINDS, TOPOLOGY } from "../../core/mesh/cells";
import { drawMember } from "../../model/edits/draw";
import { splitIntoFour, splitIntoTriangles } from "../../model/edits/elements";
import { circleLoop, rectangleLoop } from "../../model/edits/regions";
import { mixedMesh } from "../../model/examples";
import { annulus } from "../../model/generators/meshes";
import { createModel } from "../../model/model";
import { parseModel } from "../../model/parse";
import { refineWhereWorst } from "../../model/regions/adapt";
import { meshed } from "../../model/regions/meshed";
import { expectNear, solve } from "../../testing/frames";
import { cook, kirsch, le1, loadEdges, regions, resultsAt, setEdges } from "../../testing/meshes";
import { analyseLive } from "./live";

/** Elements of a kind on lists of corners, with any further nodes halfway between them. */
function handMesh(kind, cells, material, extra = {}) {
  const nodes = new Map();
  const idOf = (...points) => {
    const at = [0, 1].map((axis) =>
      Number((points.reduce((sum, point) => sum + point[axis], 0) / points.length).toFixed(12)),
    );
    return nodes.set(at.join(), { id: at.join(), at }) && at.join();
  };
  const elements = cells.map((corners, k) => {
    const more = [
      ...corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]),
      corners,
    ].slice(0, TOPOLOGY[kind].nodeCount - corners.length);
    return {
      id: `${k}`,
      kind,
      nodes: [...corners.map((corner) => idOf(corner)), ...more.map((points) => idOf(...points))],
      material: "m",
      thickness: 1,
      ...extra,
    };
  });
  return createModel({
    materials: [{ id: "m", ...material }],
    nodes: [...nodes.values()],
    elements,
    loadCases: [{ id: "c", loads: [] }],
  });
}

describe.each(PLANE_KINDS)("%s", (kind) => {
  test.each(["anticlockwise", "clockwise"])(
    "passes the MacNeal–Harder patch test, %s",
    async (winding) => {
      const outer = [
        [0, 0],
        [0.24, 0],
        [0.24, 0.12],
        [0, 0.12],
      ];
      const inner = [
        [0.04, 0.02],
        [0.18, 0.03],
        [0.16, 0.08],
        [0.08, 0.08],
      ];
      const quads = [
        inner,
        ...range(4).map((k) => [outer[k], outer[(k + 1) % 4], inner[(k + 1) % 4], inner[k]]),
      ];
      const cells = kind.startsWith("tri")
        ? quads.flatMap(([a, b, c, d]) => [
            [a, b, c],
            [a, c, d],
          ])
        : quads;
      const mesh = handMesh(
        kind,
        cells.map((cell) => (winding === "clockwise" ? cell.toReversed() : cell)),
        { E: 1e6, nu: 0.25 },
      );
      const rim = mesh.nodes.filter(
        ({ at: [x, y] }) => x === 0 || x === 0.24 || y === 0 || y === 0.12,
      );
      const loads = rim.map(({ id, at: [x, y] }) => ({
        kind: "settlement",
        node: id,
        ux: 0.001 * (x + y / 2),
        uy: 0.001 * (y + x / 2),
      }));
      const { stresses } = await solve(
        parseModel({
          ...mesh,
          supports: rim.map(({ id }) => ({ node: id, fixed: ["ux", "uy"] })),
          loadCases: [{ id: "c", loads }],
        }),
      );
      expectNear(
        Object.values(stresses),
        cells.map(() => ({ sx: 4000 / 3, sy: 4000 / 3, txy: 400 })),
        1e-10,
      );
    },
  );

  test("takes a pressure all round, on curved edges too, as a uniform stress", async () => {
    const model = regions([circleLoop([0, 0], 2), circleLoop([0.5, 0], 0.7)], {
      element: kind,
      size: 0.8,
      state: "plane-strain",
    });
    const supports = [
      { node: "1", fixed: ["ux", "uy"] },
      { node: "2", fixed: ["uy"], angle: 20 },
    ];
    const stresses = Object.values(
      (await solve(loadEdges({ ...model, supports }, () => true, { pressure: 3 }))).stresses,
    );
    expectNear(
      stresses,
      stresses.map(() => ({ sx: -3, sy: -3, txy: 0, sz: -1.8, vonMises: 1.2 })),
    );
  });

  test("carries its weight, and water that deepens along an edge", async () => {
    const wall = setEdges(
      regions(
        [rectangleLoop([0, 0], [2, 6])],
        { element: kind, size: 0.7 },
        { E: 1e4, nu: 0.2, density: 2.5 },
      ),
      (_, y) => y === 0,
      { hold: "both" },
    );
    const { loads } = loadEdges(wall, (x) => x === 0, { pressure: 0, pressureEnd: 60 })
      .loadCases[0];
    const model = { ...wall, loadCases: [{ id: "c", gravity: [0, -10], loads }] };
    const { reactions } = await solve(model);
    const held = meshed(model)
      .nodes.filter(({ id }) => reactions[id])
      .map(({ id, at }) => [reactions[id].fx, reactions[id].fy, reactions[id].fy * at[0]]);
    expectNear(
      [0, 1, 2].map((k) => held.reduce((sum, row) => sum + row[k], 0)),
      [-180, 300, 300 + 180 * 2],
    );
  });
});

test.each([
  [2, 21.1289],
  [4, 23.0219],
  [16, 23.8833],
])(
  "quad4 gives Pian and Sumihara's figure for Cook's membrane on %i² elements",
  async (n, wanted) => {
    const at = (i, j) => [(48 * i) / n, (44 * i) / n + (j / n) * (44 - (28 * i) / n)];
    const mesh = handMesh(
      "quad4",
      range(n * n).map((k) =>
        [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ].map(([i, j]) => at((k % n) + i, Math.floor(k / n) + j)),
      ),
      { E: 1, nu: 1 / 3 },
    );
    const model = loadEdges(
      setEdges(mesh, (x) => x === 0, { hold: "both" }),
      (x) => x === 48,
      { traction: [0, 1 / 16] },
    );
    expect((await solve(model)).displacements["48,52"].uy).toBeCloseTo(wanted, 4);
  },
);

test("the benchmarks on Gusset's own meshes meet their targets, as docs/validation.md tables them", async () => {
  const benchmarks = [
    [
      "Cook",
      23.97,
      0.01,
      (kind) => resultsAt(cook(kind, kind === "tri3" ? 0.7 : 2), [48, 52]),
      "uy",
    ],
    [
      "LE1",
      92.7,
      0.01,
      (kind) =>
        resultsAt(
          le1(kind, TOPOLOGY[kind].nodeCount < 5 ? (kind === "tri3" ? 0.02 : 0.03) : 0.2),
          [2, 0],
        ),
      "sy",
    ],
    [
      "Kirsch",
      3,
      0.02,
      (kind) => resultsAt(kirsch(kind, TOPOLOGY[kind].nodeCount < 5 ? 0.01 : 0.06), [0, 1]),
      "sx",
    ],
  ];
  const rows = benchmarks.flatMap(([name, target, share, run, key]) =>
    PLANE_KINDS.map((kind) => {
      const result = run(kind);
      expect
        .soft(Math.abs(result[key] / target - 1), `${name} ${kind}: ${result[key]}`)
        .toBeLessThan(share);
      return `| ${name} | \`${kind}\` | ${result.elements} | ${result[key].toPrecision(4)} | ${(100 * (result[key] / target - 1)).toFixed(2)}% |`;
    }),
  );
  const page = readFileSync("docs/validation.md", "utf8").replace(
    /(\| Benchmark +\| Element.*\n.*\n)(\|.*\n)*/,
    (_, head) => `${head}${rows.join("\n")}\n`,
  );
  await expect(await format(page, { parser: "markdown" })).toMatchFileSnapshot(
    "../../../docs/validation.md",
  );
});

test("a thick cylinder has Lamé's hoop stress", () => {
  const { loadCases, ...rest } = annulus.build({ size: 0.12 });
  expect(
    resultsAt({ ...rest, loadCases: [{ ...loadCases[0], id: "c" }] }, [1, 0]).sy / (50e3 * (5 / 3)),
  ).toBeCloseTo(1, 2);
});

test("the error estimate follows the true error, and refining where it is high beats refining everywhere", () => {
  const coarse = cook("tri3", 4);
  // The work of the load is short of the exact work by the energy of the error.
  const trueError = Math.sqrt(1 - resultsAt(coarse, [48, 52]).uy / 23.97);
  expect(resultsAt(coarse, [48, 52]).view.plane.error / trueError).toBeCloseTo(1, 0);

  const adapted = range(3).reduce(
    (model) => refineWhereWorst(model, meshed(model), analyseLive(model, ["c"]).view.plane.errors),
    coarse,
  );
  const { elements, view } = resultsAt(parseModel(adapted), [48, 52]);
  const uniform = resultsAt(
    cook("tri3", 4 * Math.sqrt(meshed(coarse).elements.length / elements)),
    [48, 52],
  );
  expect(view.plane.error).toBeLessThan(uniform.view.plane.error);
});

test("a bar in line with a strip shares its pull", async () => {
  const strip = setEdges(
    regions([rectangleLoop([0, 0], [4, 1])], { element: "quad8", size: 0.5 }),
    (x) => x === 0,
    { hold: "both" },
  );
  const tied = drawMember(strip, "bar", [4, 0.5, 0], [6, 0.5, 0]);
  const end = tied.members[0].nodes[1];
  const { endForces, reactions } = await solve({
    ...tied,
    supports: [{ node: end, fixed: ["uy"] }],
    loadCases: [{ id: "c", loads: [{ kind: "node", node: end, fx: 1e-3 }] }],
  });
  expectNear(
    [endForces[1].end.fx, Object.values(reactions).reduce((sum, { fx }) => sum + fx, 0)],
    [1e-3, -1e-3],
  );
});

test("elements split by hand still pass a uniform stress from one to the next", async () => {
  const start = {
    ...mixedMesh(),
    supports: [{ node: "1", fixed: ["uy"] }],
    loadCases: [{ id: "c", loads: [] }],
  };
  const pulled = loadEdges(
    setEdges(start, (x) => x === 0, { hold: "x" }),
    (x) => x === 8,
    { traction: [5, 0] },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.boolean(), fc.array(fc.nat(), { maxLength: 4 })), { maxLength: 4 }),
      async (rounds) => {
        const model = rounds.reduce(
          (before, [inFour, picks]) =>
            (inFour ? splitIntoFour : splitIntoTriangles)(
              before,
              new Set(picks.map((k) => before.elements[k % before.elements.length].id)),
            ),
          pulled,
        );
        const stresses = Object.values((await solve(parseModel(model))).stresses);
        expectNear(
          stresses,
          stresses.map(() => ({ sx: 5, sy: 0, txy: 0 })),
        );
      },
    ),
    { numRuns: 40 },
  );
});

test.each([
  [
    "flat",
    "tri3",
    [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
  ],
  [
    "folded",
    "quad4",
    [
      [0, 0],
      [2, 0],
      [0, 1],
      [2, 2],
    ],
  ],
  [
    "folded",
    "quad4",
    [
      [0, 0],
      [2, 0],
      [0.5, 0.5],
      [0, 2],
    ],
  ],
])("a %s %s is named and pointed at", (word, kind, corners) => {
  expect(analyseLive(handMesh(kind, [corners], { E: 1, nu: 0 }), []).problem).toMatchObject({
    message: expect.stringContaining(`Element "0" is ${word}`),
    at: expect.any(Array),
  });
});
