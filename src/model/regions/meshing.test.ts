import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range, sumOf } from "../../core/arrays";
import { signedArea } from "../../core/mesh/arc";
import { freeFacets, PLANE_KINDS } from "../../core/mesh/cells";
import { seededRandom } from "../../core/random";
import { anglesOf, cornersOf, regions, setEdges } from "../../testing/meshes";
import { cellsOf } from "../arrays/geometry";
import { drawMember } from "../edits/draw";
import { circleLoop, rectangleLoop, straightLoop } from "../edits/regions";
import { toProblem } from "../error";
import { parseModel } from "../parse";
import { totalMass } from "../summary";
import { meshed } from "./meshed";

/** A star-shaped outline with uneven corners. */
function starLoop(seed, leastRadius = 4) {
  const random = seededRandom(seed);
  const count = 4 + Math.floor(9 * random());
  return straightLoop(
    range(count).map((k) => {
      const [angle, radius] = [
        (2 * Math.PI * (k + 0.6 * random())) / count,
        leastRadius + (10 - leastRadius) * random(),
      ];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
}

const allAngles = (model) =>
  model.elements.flatMap((element) => anglesOf(cornersOf(model, element)));
const areaOf = (model) =>
  totalMass({ ...model, materials: [{ ...model.materials[0], density: 1 }] });
const rimLength = (model) =>
  sumOf(freeFacets(cellsOf(model), model.nodes.length), ({ nodes: [a, b] }) =>
    Math.hypot(...model.nodes[a].at.map((value, k) => value - model.nodes[b].at[k])),
  );
const perimeter = (loop) =>
  sumOf(loop, ({ from, to }) => Math.hypot(to[0] - from[0], to[1] - from[1]));

test("any polygon is covered exactly, by elements of any kind that fit each other", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(...PLANE_KINDS),
      fc.constantFrom(0.9, 2, 30),
      (seed, element, size) => {
        const loop = starLoop(seed, 1);
        const model = parseModel(meshed(regions([loop], { element, size })));
        expect(model.elements.every(({ kind }) => kind === element)).toBe(true);
        expect(Math.min(...allAngles(model))).toBeGreaterThan(0);
        expect(areaOf(model)).toBeCloseTo(signedArea(loop.map(({ from }) => from)), 8);
        expect(rimLength(model)).toBeCloseTo(perimeter(loop), 8);
        expect(new Set(cellsOf(model).nodes).size).toBe(model.nodes.length);
      },
    ),
    { numRuns: 150 },
  );
});

test("no triangle has an angle under 25°, unless the outline has a corner under 31°", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(0.7, 3, 30),
      fc.constantFrom(1e-6, 1, 1e6),
      (seed, size, scale) => {
        const loop = starLoop(seed).map(({ from, to }) => ({
          from: from.map((value) => value * scale),
          to: to.map((value) => value * scale),
          degrees: 0,
        }));
        fc.pre(anglesOf(loop.map(({ from }) => from)).every((angle) => angle < 0 || angle > 31));
        expect(
          Math.min(
            ...allAngles(
              meshed(
                regions([loop, circleLoop([0, 0], 0.6 * scale)], {
                  element: "tri3",
                  size: size * scale,
                }),
              ),
            ),
          ),
        ).toBeGreaterThanOrEqual(25);
      },
    ),
    { numRuns: 150 },
  );
});

test("a sharp corner spoils only the triangles that span it", () => {
  const model = meshed(
    regions(
      [
        straightLoop([
          [0, 0],
          [10, 0],
          [10, 1.5],
        ]),
      ],
      { element: "tri3", size: 0.3 },
    ),
  );
  const thin = model.elements.filter(
    (element) => Math.min(...anglesOf(cornersOf(model, element))) < 25,
  );
  expect(thin.length).toBeGreaterThan(0);
  expect(thin.flatMap((element) => cornersOf(model, element)).every(([x]) => x < 1.6)).toBe(true);
});

test("the size is met, and a finer one where it is asked for", () => {
  const plain = regions([rectangleLoop([0, 0], [20, 10])], { element: "tri3", size: 0.5 });
  expect(meshed(plain).elements.length / (200 / (0.433 * 0.25))).toBeCloseTo(1, 0);
  const graded = meshed(setEdges(plain, (x) => x === 0, { size: 0.1 }));
  expect([0, 20].map((x) => graded.nodes.filter(({ at }) => at[0] === x).length)).toEqual([
    expect.closeTo(95, -1.2),
    21,
  ]);
});

test("four sides are mapped, curved ones too", () => {
  const sector = [
    [[1, 0], [2, 0], 0],
    [[2, 0], [0, 2], 90],
    [[0, 2], [0, 1], 0],
    [[0, 1], [1, 0], -90],
  ].map(([from, to, degrees]) => ({ from, to, degrees }));
  const model = meshed(regions([sector], { element: "quad9", size: 0.25 }));
  expect(model.elements).toHaveLength(4 * 13);
  expect(areaOf(model)).toBeCloseTo(0.75 * Math.PI, 5);
});

test.each(["tri6", "quad8"])("the boundary nodes of %s lie on the circles", (element) => {
  const model = meshed(
    regions([circleLoop([0, 0], 3), circleLoop([0, 0], 1)], { element, size: 0.6 }),
  );
  const radii = freeFacets(cellsOf(model), model.nodes.length).flatMap(({ nodes }) =>
    nodes.map((node) => Math.hypot(...model.nodes[node].at).toFixed(12)),
  );
  expect(new Set(radii)).toEqual(new Set(["1.000000000000", "3.000000000000"]));
});

test("a thin ligament between arcs is meshed", () => {
  const model = meshed(
    regions([circleLoop([0, 0], 3), circleLoop([1.4, 1.4], 1.015)], { element: "tri3", size: 1 }),
  );
  expect(Math.min(...allAngles(model))).toBeGreaterThanOrEqual(25);
});

test("neighbours of any kinds share every node on their common edge", () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.record({ element: fc.constantFrom(...PLANE_KINDS), size: fc.constantFrom(0.5, 0.8, 2) }),
        { minLength: 3, maxLength: 3 },
      ),
      (settings) => {
        const loops = [
          rectangleLoop([4, 1], [7, 3]),
          rectangleLoop([0, 0], [4, 4]),
          straightLoop([
            [0, 4],
            [4, 4],
            [2, 7],
          ]),
        ];
        const model = meshed(regions(loops, settings));
        expect(rimLength(model)).toBeCloseTo(12 + 6 + 2 * Math.hypot(2, 3), 9);
        expect(
          new Set(model.elements.map(({ kind }) => ["tri3", "quad4"].includes(kind))).size,
        ).toBe(1);
      },
    ),
    { numRuns: 60 },
  );
});

test("a bar joins a mesh on an edge, or inside it", () => {
  const model = meshed(
    drawMember(
      regions([rectangleLoop([0, 0], [4, 4])], { element: "quad4", size: 1 }),
      "bar",
      [1.3, 2.1, 0],
      [4, 0.7, 0],
    ),
  );
  expect(
    model.members[0].nodes.map((id) => model.elements.some(({ nodes }) => nodes.includes(id))),
  ).toEqual([true, true]);
});

describe("bad input is pointed at", () => {
  const square = rectangleLoop([0, 0], [4, 4]);
  const problemOf = (model) => {
    try {
      return meshed(model);
    } catch (error) {
      return toProblem(error);
    }
  };
  const settings = { element: "tri3", size: 1 };
  const withOpeningMoved = (dx) => {
    const model = regions([square, rectangleLoop([1, 1], [2, 2])], settings);
    return {
      ...model,
      nodes: model.nodes.map((node, k) =>
        k < 4 ? node : { ...node, at: [node.at[0] + dx, node.at[1]] },
      ),
    };
  };

  test.each([
    [
      "crosses itself at (2, 2)",
      regions(
        [
          straightLoop([
            [0, 0],
            [4, 4],
            [4, 0],
            [0, 4],
          ]),
        ],
        settings,
      ),
    ],
    ["is not wholly inside it, and clear of the others, at (4, ", withOpeningMoved(2.5)],
    ["is not wholly inside it, and clear of the others, at (11.5, 1)", withOpeningMoved(10)],
    ["Another region overlaps", regions([square, rectangleLoop([3, 3], [6, 6])], settings)],
    ["Another region overlaps", regions([rectangleLoop([1, 1], [2, 2]), square], settings)],
  ])("%s", (words, model) => {
    expect(problemOf(model)).toMatchObject({
      code: "invalid",
      message: expect.stringContaining(words),
      item: { list: "regions" },
      at: expect.any(Array),
    });
  });

  test("a size past the limit is refused before meshing", () => {
    expect(problemOf(regions([square], { element: "tri3", size: 1e-5 }))).toMatchObject({
      code: "too-large",
      message: expect.stringContaining("about 370,000,000,000 elements"),
    });
  });
});
