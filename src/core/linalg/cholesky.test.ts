import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { anySimpleGraph, graphOf, gridGraph } from "../../testing/graphs";
import { accumulate, range } from "../arrays";
import { seededRandom } from "../random";
import { factorise, solveFactored } from "./cholesky";
import { analysePattern } from "./symbolic";
import { blockPattern, forEachEntry } from "./symmetric-matrix";

function expectToMatchDenseSolution(graph, blockSize, random) {
  const blockStart = Int32Array.from([0, ...range(graph.nodeCount).map(blockSize)]);
  accumulate(blockStart);
  const pattern = blockPattern(graph, blockStart);
  if (pattern.size === 0) return;
  const matrix = { pattern, values: Float64Array.from(pattern.rows, () => random() - 0.5) };
  for (let j = 0; j < pattern.size; j++)
    matrix.values[pattern.columnStart[j]] = 3 + Math.sqrt(pattern.size);
  const dense = Matrix.zeros(pattern.size, pattern.size);
  forEachEntry(matrix, (i, j, value) => dense.set(i, j, value).set(j, i, value));

  const b = Float64Array.from(range(pattern.size), random);
  const x = solveFactored(factorise(matrix, analysePattern(pattern)), b);
  expect(
    solve(dense, Matrix.columnVector([...b]))
      .sub(Matrix.columnVector([...x]))
      .norm(),
  ).toBeLessThan(1e-12);
}

test("agrees with a dense solver for blocks of any size, empty ones too", () => {
  fc.assert(
    fc.property(anySimpleGraph(), fc.nat(), (graph, seed) => {
      const random = seededRandom(seed);
      expectToMatchDenseSolution(graph, () => Math.floor(5 * random()), random);
    }),
  );
});

test("agrees when a supernode is too wide for one panel", () => {
  expectToMatchDenseSolution(gridGraph(3, 3), () => 37, seededRandom(1));
});

test("refuses a matrix that is not positive definite", () => {
  const pattern = blockPattern(graphOf(2, [[1, 2]]), Int32Array.of(0, 1, 2));
  expect(
    factorise({ pattern, values: Float64Array.of(1, 2, 1) }, analysePattern(pattern)),
  ).toBeUndefined();
});
