import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unit } from "../../core/vec3";
import { analyseLive } from "../../methods/statics/live";
import {
  anyFrame,
  BAR,
  CLAMP,
  expectNear,
  frame,
  PIN,
  ROLLER,
  solve,
  uniform,
} from "../../testing/frames";
import { diagnose } from "../diagnostics";
import { portalFrame } from "../examples";
import { truss } from "../generators/plane";
import { createModel } from "../model";
import { parseModel } from "../parse";
import { selectAll, selectionOf } from "../selection";
import { convertUnits } from "./convert-units";
import { drawMember, joinAt } from "./draw";
import { extrude, standUp } from "./extrude";
import { extract, insert, placedCopy, repeat } from "./fragment";
import { reflection, rotation, translation } from "./isometry";
import { applyOffered } from "./offered";
import { removeItems } from "./remove";
import { subdivide } from "./split";
import { transform } from "./transform";

const FEW = { numRuns: 40 };
const counts = ({ nodes, members }) => [nodes.length, members.length];
const magnitudes = ({ endForces }) =>
  Object.values(endForces).map(({ start, end }) =>
    [start, end].map((forces) => Object.values(forces).map(Math.abs)),
  );

test("splitting beams changes no result", async () => {
  await fc.assert(
    fc.asyncProperty(anyFrame(), fc.integer({ min: 2, max: 5 }), async (model, parts) => {
      const beams = new Set(
        model.members.filter(({ kind }) => kind === "beam").map(({ id }) => id),
      );
      const [whole, split] = [
        await solve(model),
        await solve(parseModel(subdivide(model, beams, parts))),
      ];
      expectNear(split.displacements, whole.displacements);
      expectNear(split.reactions, whole.reactions);
    }),
    FEW,
  );
});

test("splitting a bar is said to leave a mechanism", () => {
  expect(analyseLive(subdivide(truss.build(), new Set(["2"]), 2), []).problem.message).toMatch(
    /pin between two bars in line/,
  );
});

test("a rotated or mirrored structure carries the same forces", async () => {
  await fc.assert(
    fc.asyncProperty(
      anyFrame(),
      fc.integer({ min: -180, max: 180 }),
      fc.boolean(),
      fc.nat(2),
      async (model, degrees, mirrors, axis) => {
        const square = [0, 1, 2].map((k) => Number(k === axis));
        const isometry =
          model.dimension === 2
            ? mirrors
              ? reflection(unit([degrees, 50, 0]), [1, 2, 0])
              : rotation([0, 0, 1], degrees, [1, 2, 0])
            : mirrors
              ? reflection(square, [1, 2, 3])
              : rotation(square, 90, [1, 2, 3]);
        const moved = parseModel(
          transform(model, selectAll(model), isometry, { turnActions: true }),
        );
        expectNear(magnitudes(await solve(moved)), magnitudes(await solve(model)));
      },
    ),
  );
});

test("other units change no physics", async () => {
  await fc.assert(
    fc.asyncProperty(anyFrame(), async (model) => {
      const weighed = {
        ...model,
        masses: [{ node: "2", mass: 3 }],
        loadCases: [{ ...model.loadCases[0], gravity: [0, -0.01, 0].slice(0, model.dimension) }],
      };
      const [metric, us] = [
        await solve(weighed),
        await solve(parseModel(convertUnits(weighed, { length: "in", force: "lbf" }))),
      ];
      expectNear(
        [us.displacements[2].uy * 0.0254, us.displacements[2].rz],
        [metric.displacements[2].uy, metric.displacements[2].rz],
      );
      expectNear(
        [us.reactions[1].fy * 4.4482216152605e-3, us.reactions[1].mz * 4.4482216152605e-3 * 0.0254],
        [metric.reactions[1].fy, metric.reactions[1].mz],
      );
    }),
    FEW,
  );
});

describe("drawing", () => {
  const draw = (...lines) =>
    lines.reduce(
      (model, [x0, y0, x1, y1]) => drawMember(model, "beam", [x0, y0, 0], [x1, y1, 0]),
      createModel(),
    );

  test("ending on a member splits it, and passing over a node joins it", () => {
    expect(counts(draw([0, 0, 4, 0], [1, 3, 1, 0]))).toEqual([4, 3]);
    expect(counts(draw([2, 0, 2, 3], [0, 0, 4, 0]))).toEqual([4, 3]);
  });

  test("nothing is drawn twice", () =>
    expect(counts(draw([0, 0, 4, 0], [6, 0, 0, 0], [1, 1, 1, 1]))).toEqual([3, 2]));

  test("crossing members stay apart until they are joined", () => {
    const model = draw([0, 0, 4, 4], [0, 4, 4, 0]);
    const [{ at }] = diagnose(model).crossings;
    expect(at).toEqual([2, 2, 0]);
    expect(counts(joinAt(model, at))).toEqual([5, 4]);
  });

  test("a node dropped on another is merged with it", () => {
    const model = portalFrame();
    const moved = transform(model, selectionOf({ nodes: ["4"] }), translation([-6, 0, 0]));
    expect([...counts(moved), moved.supports.length]).toEqual([3, 3, 1]);
  });

  test("deleting a member takes its loads and its lone node along", () => {
    const model = parseModel(removeItems(portalFrame(), selectionOf({ members: ["2", "3"] })));
    expect([...counts(model), model.supports.length, model.loadCases[0].loads.length]).toEqual([
      2, 1, 1, 1,
    ]);
  });
});

describe("copies", () => {
  test("a pasted copy behaves as the original does", async () => {
    await fc.assert(
      fc.asyncProperty(anyFrame(), async (model) => {
        const copy = placedCopy(extract(model, selectAll(model)), translation([0, 50, 0]));
        const both = parseModel(insert(model, copy).model);
        const forces = Object.values((await solve(both)).endForces);
        expect(both.materials).toHaveLength(1);
        expectNear(forces.slice(model.members.length), forces.slice(0, model.members.length));
      }),
      FEW,
    );
  });

  test("an array of bays shares its columns, supports and nodes", () => {
    const bay = portalFrame();
    const { model } = repeat(bay, selectAll(bay), 3, (k) => translation([6 * k, 0, 0]));
    expect([
      ...counts(parseModel(model)),
      model.supports.length,
      model.loadCases[0].loads.length,
    ]).toEqual([10, 9, 5, 8]);
  });

  test("a polar array closes on itself", () => {
    const side = frame(
      [
        [1, 0],
        [0, 1],
      ],
      [[1, 2]],
      {},
      [{ kind: "node", node: "1", fx: 1 }],
    );
    const { model } = repeat(side, selectAll(side), 3, (k) => rotation([0, 0, 1], 90 * k), {
      turnActions: true,
    });
    expect(counts(model)).toEqual([4, 4]);
    expect(model.loadCases[0].loads.map(({ fx = 0, fy = 0 }) => [fx, fy])).toEqual([
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]);
  });
});

describe("extruding", () => {
  test("a frame stood up in space carries its loads as it did in the plane", async () => {
    await fc.assert(
      fc.asyncProperty(anyFrame([2]), async (random) => {
        const plane = {
          ...random,
          supports: random.supports.map((support) => ({ ...support, angle: 90 })),
        };
        expectNear(
          (await solve(parseModel(standUp(plane)))).endForces,
          (await solve(plane)).endForces,
        );
      }),
      FEW,
    );
  });

  test("frames are joined by links, and braced on request", () => {
    const options = { bays: 2, spacing: 5, links: "beam", braced: false };
    const model = parseModel(extrude(portalFrame(), options));
    expect(counts(model)).toEqual([12, 13]);
    expect(analyseLive(model, []).count.degree).toBe(42);
    expect(counts(parseModel(extrude(portalFrame(), { ...options, braced: true })))).toEqual([
      12, 19,
    ]);
  });
});

describe("each diagnostic's fix cures it", () => {
  const line = [
    [0, 0],
    [4, 0],
    [2, 0],
    [6, 0],
  ];
  test.each([
    [
      "same place",
      frame(
        [
          [0, 0],
          [4, 0],
          [4, 0],
          [4, 3],
        ],
        [
          [1, 2],
          [3, 4],
        ],
        {},
      ),
    ],
    [
      "overlap",
      frame(
        line.slice(0, 2),
        [
          [1, 2],
          [2, 1, BAR],
        ],
        {},
      ),
    ],
    [
      "not joined to it",
      frame(
        [...line.slice(0, 3), [2, 3]],
        [
          [1, 2],
          [3, 4],
        ],
        {},
      ),
    ],
    [
      "joined to nothing",
      frame(
        [
          [0, 0],
          [4, 0],
          [9, 9],
        ],
        [[1, 2]],
        {},
      ),
    ],
    ["has no material", frame(line.slice(0, 2), [[1, 2, { material: undefined }]], {})],
    [
      "needs Iz",
      frame(line.slice(0, 2), [[1, 2, { section: "IPE 300" }]], {}, [], {
        sections: [{ id: "IPE 300", A: 1 }],
      }),
    ],
  ])("%s", (words, model) => {
    const { diagnostics } = diagnose(model);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    expect(diagnose(parseModel(applyOffered(model, diagnostics[0].fix.edit))).diagnostics).toEqual(
      [],
    );
  });

  test("the member that stays takes over the loads of the one that overlapped it", async () => {
    const model = frame(
      line,
      [
        [1, 2],
        [4, 3],
      ],
      { 1: PIN, 4: ROLLER },
      [{ ...uniform(2, 0), axes: "local", values: [0, 3] }],
    );
    const fixed = applyOffered(model, diagnose(model).diagnostics[0].fix.edit);
    expect(counts(fixed)).toEqual([4, 3]);
    expectNear((await solve(fixed)).reactions, { 1: { fy: 6 - 10 / 3 }, 4: { fy: 10 / 3 } });
  });

  test("a sound frame has none", () =>
    expect(diagnose(frame(line.slice(0, 2), [[1, 2]], { 1: CLAMP })).diagnostics).toEqual([]));
});
