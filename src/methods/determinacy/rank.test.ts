import fc from "fast-check";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { expect, test } from "vitest";
import { range, sumOf } from "../../core/arrays";
import { mixedMesh } from "../../model/examples";
import { bracedGrid, truss } from "../../model/generators/plane";
import { anyFrame, BAR, CLAMP, frame, PIN, resultOf, ROLLER, turned } from "../../testing/frames";
import { rank } from "./rank";
import { redundancy } from "./redundancy";

const bars = (points, pairs, supports) =>
  frame(
    points,
    pairs.map(([a, b]) => [a, b, BAR]),
    supports,
  );
const ring = (count) => range(count).map((k) => [k + 1, ((k + 1) % count) + 1]);

const onEllipse = [0.1, 0.9, 2, 3.3, 4.1, 5.5].map((t) => [3 * Math.cos(t), 2 * Math.sin(t)]);
const triangle = [
  [0, 0],
  [4, 0],
  [2, 3],
];

test.each([
  [
    "tooFewMembers",
    0,
    bars(
      [
        [0, 0],
        [3, 0],
        [3, 3],
        [0, 3],
      ],
      ring(4),
      { 1: PIN, 2: ROLLER },
    ),
  ],
  ["misplacedMembers", 1, rank.example()],
  ["tooFewSupports", 0, bars(triangle, ring(3), { 1: PIN })],
  ["misplacedSupports", 1, bars(triangle, ring(3), { 1: ROLLER, 2: ROLLER, 3: ROLLER })],
  ["misplacedSupports", 1, bars(triangle, ring(3), { 1: PIN, 2: ["ux"] })],
  [
    "specialGeometry",
    1,
    frame(
      [
        [0, 0],
        [2, 1],
        [6, 3],
      ],
      [
        [1, 2, { releases: { end: ["rz"] } }],
        [2, 3],
      ],
      { 1: PIN, 3: PIN },
    ),
  ],
  [
    "specialGeometry",
    1,
    bars(onEllipse, [...ring(6), [1, 4], [2, 5], [3, 6]], { 1: PIN, 4: ROLLER }),
  ],
])("%s is told apart, at any size and angle", async (cause, selfStresses, model) => {
  for (const [size, angle] of [
    [1, 0],
    [1e-6, 0.7],
    [1e6, 2],
  ]) {
    const result = await resultOf(rank, turned(model, size, angle));
    expect(result).toMatchObject({ selfStresses, mechanisms: 1, causes: { [cause]: 1 } });
  }
});

/** Trusses on a small lattice, where special positions are common. */
const latticeTruss = fc
  .tuple(
    fc.uniqueArray(fc.nat(15), { minLength: 3, maxLength: 9 }),
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 20 }),
    fc.nat(2),
  )
  .map(([places, picks, pins]) => {
    const pairs = picks.map(([a, step]) => [
      (a % places.length) + 1,
      ((a + 1 + (step % (places.length - 1))) % places.length) + 1,
    ]);
    return bars(
      places.map((k) => [k % 4, k >> 2]),
      pairs,
      Object.fromEntries(range(pins).map((k) => [k + 1, PIN])),
    );
  });

function mechanismsBySvd({ nodes, members, supports }) {
  const rows = members.map((member) => {
    const [a, b] = member.nodes.map((id) => Number(id) - 1);
    return nodes
      .flatMap((_, node) =>
        [0, 1].map(
          (axis) =>
            (Number(node === a) - Number(node === b)) * (nodes[a].at[axis] - nodes[b].at[axis]),
        ),
      )
      .slice(2 * supports.length);
  });
  const values = new SingularValueDecomposition(new Matrix(rows), { autoTranspose: true }).diagonal;
  return rows[0].length - values.filter((value) => value > 1e-8).length;
}

test("the rank, and the critical members, agree with singular values", () =>
  fc.assert(
    fc.asyncProperty(latticeTruss, async (model) => {
      const [{ mechanisms, causes }, { critical }] = [
        await resultOf(rank, model),
        await resultOf(redundancy, model),
      ];
      expect([mechanisms, sumOf(Object.values(causes), (count) => count)]).toEqual([
        mechanismsBySvd(model),
        mechanisms,
      ]);
      const needed = model.members.filter(
        (_, m) =>
          mechanismsBySvd({ ...model, members: model.members.toSpliced(m, 1) }) > mechanisms,
      );
      expect(critical).toEqual(needed.map(({ id }) => id));
    }),
    { numRuns: 150 },
  ));

test("a frame's critical members are those that it cannot do without", () =>
  fc.assert(
    fc.asyncProperty(anyFrame(), async (model) => {
      const { critical } = await resultOf(redundancy, model);
      const { mechanisms } = await resultOf(rank, model);
      for (const [m, { id }] of model.members.entries()) {
        const without = await resultOf(rank, {
          ...model,
          loadCases: [],
          members: model.members.toSpliced(m, 1),
        });
        expect(critical.includes(id)).toBe(without.mechanisms > mechanisms);
      }
    }),
    { numRuns: 12 },
  ));

test("two bars in a row share one redundancy by their flexibilities", async () => {
  const { shares } = await resultOf(
    redundancy,
    bars(
      [
        [0, 0],
        [1, 0],
        [4, 0],
      ],
      [
        [1, 2],
        [2, 3],
      ],
      { 1: PIN, 2: ROLLER, 3: PIN },
    ),
  );
  expect([shares[1], shares[2]]).toEqual([expect.closeTo(0.25, 9), expect.closeTo(0.75, 9)]);
});

test("an unbraced grid has a mechanism for each row, and a slender truss has none", async () => {
  expect((await resultOf(rank, truss.build({ panels: 200, span: 600 }))).mechanisms).toBe(0);
  const grid = bracedGrid.build({ bracing: "None", columns: 20, rows: 15 });
  expect(await resultOf(rank, { ...grid, supports: [] })).toMatchObject({
    selfStresses: 0,
    mechanisms: 20 + 15 + 2,
  });
});

test("a mesh, a spring and a loose member are counted", async () => {
  const mesh = mixedMesh();
  const forces = sumOf(mesh.elements, ({ nodes }) => 2 * nodes.length - 3);
  expect(await resultOf(rank, mesh)).toMatchObject({
    selfStresses: forces + 6 - 2 * mesh.nodes.length,
    mechanisms: 0,
  });
  const span = [
    [0, 0],
    [4, 0],
  ];
  expect(
    await resultOf(rank, frame(span, [[1, 2]], { 1: CLAMP, 2: { springs: { uy: 1e-9 } } })),
  ).toMatchObject({ selfStresses: 1, mechanisms: 0 });
  expect(
    (
      await resultOf(
        rank,
        frame(span, [[1, 2, { releases: { start: ["ux"], end: ["ux"] } }]], { 1: CLAMP, 2: CLAMP }),
      )
    ).mechanisms,
  ).toBe(1);
});
