import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adjacency, allDistances, anySimpleGraph, graphOf, gridGraph } from "../../testing/graphs";
import { identityOrder, isPermutation, range } from "../arrays";
import { components } from "../graph/graph";
import { shuffled } from "../random";
import { approximateMinimumDegree } from "./approximate-minimum-degree";
import { cuthillMcKee, reverseCuthillMcKee } from "./cuthill-mckee";
import { fourStepOrdering } from "./four-step";
import { measureOrdering } from "./measures";
import { pseudoDiameter } from "./pseudo-diameter";

const unweighted = (graph) =>
  approximateMinimumDegree(graph, new Int32Array(graph.nodeCount).fill(1));

test("the measures agree with elimination on a full matrix", () => {
  fc.assert(
    fc.property(anySimpleGraph(), fc.nat(), (graph, seed) => {
      const order = shuffled(range(graph.nodeCount), seed);
      const joined = adjacency(graph);
      const matrix = order.map((a, i) => order.map((b, j) => i === j || joined[a][b]));
      const first = matrix.map((row) => row.indexOf(true));
      const fronts = order.map(
        (_, k) => first.filter((column, row) => column <= k && row >= k).length,
      );
      for (const k of order.keys())
        for (const i of order.keys())
          for (const j of order.keys())
            if (k < j && j < i && matrix[i][k] && matrix[j][k]) matrix[i][j] = true;

      expect(measureOrdering(graph, Int32Array.from(order))).toEqual({
        halfBandwidth: Math.max(...first.map((column, row) => row - column)),
        profile: first.reduce((sum, column, row) => sum + row - column, 0),
        largestFront: Math.max(...fronts),
        rmsFront: expect.closeTo(Math.hypot(...fronts) / Math.sqrt(order.length)),
        fill: matrix.flatMap((row, i) => row.slice(0, i + 1)).filter(Boolean).length,
      });
    }),
  );
});

test("Kaveh's figure 5.19: reversing takes the profile from 15 to 13", () => {
  const graph = graphOf(8, [
    [1, 2],
    [1, 3],
    [2, 3],
    [2, 4],
    [3, 5],
    [3, 6],
    [4, 5],
    [4, 7],
    [6, 8],
    [7, 8],
  ]);
  expect(measureOrdering(graph, identityOrder(8)).profile).toBe(15);
  expect(measureOrdering(graph, identityOrder(8).reverse()).profile).toBe(13);
});

test("Cuthill–McKee numbers the neighbour of lowest degree first", () => {
  const graph = graphOf(7, [
    [1, 2],
    [1, 3],
    [1, 4],
    [2, 5],
    [2, 6],
    [3, 7],
  ]);
  expect(Array.from(cuthillMcKee(graph, 0), (node) => node + 1)).toEqual([1, 4, 3, 2, 7, 5, 6]);
});

test("the four steps number each contour from the side of the transversal", () => {
  expect(Array.from(fourStepOrdering(gridGraph(3, 3), 0))).toEqual([0, 1, 3, 2, 4, 6, 5, 7, 8]);
});

describe.each([cuthillMcKee, reverseCuthillMcKee, fourStepOrdering])("%o", (ordering) => {
  test("numbers every node once, and contour by contour from a given start", () => {
    fc.assert(
      fc.property(anySimpleGraph(), fc.nat(), (graph, pick) => {
        const root = pick % graph.nodeCount;
        const order = Array.from(ordering(graph, root));
        const distances = (ordering === reverseCuthillMcKee ? order.toReversed() : order).map(
          (node) => Math.min(allDistances(graph)[root][node], 1e9),
        );
        expect(
          isPermutation(order, graph.nodeCount) && isPermutation(ordering(graph), graph.nodeCount),
        ).toBe(true);
        expect(distances).toEqual(distances.toSorted((a, b) => a - b));
      }),
      { numRuns: 40 },
    );
  });

  test("finds the narrow way through a long grid", () => {
    const graph = gridGraph(30, 5);
    expect(measureOrdering(graph, ordering(graph)).halfBandwidth).toBeLessThanOrEqual(6);
  });
});

test.each(["degrees", "subcontours"])(
  "a pseudo-diameter by %s is at least half the true one",
  (rule) => {
    fc.assert(
      fc.property(anySimpleGraph(), (graph) => {
        const [piece] = components(graph);
        const distances = allDistances(graph);
        const { start, end } = pseudoDiameter(graph, piece, { rule });
        const eccentricity = (node) => Math.max(...piece.map((other) => distances[node][other]));
        expect(distances[start.root][end.root]).toBe(eccentricity(start.root));
        expect(2 * eccentricity(start.root)).toBeGreaterThanOrEqual(
          Math.max(...piece.map(eccentricity)),
        );
      }),
    );
  },
);

describe("approximate minimum degree", () => {
  test("gives a permutation", () =>
    fc.assert(
      fc.property(anySimpleGraph(60), (graph) => isPermutation(unweighted(graph), graph.nodeCount)),
    ));

  test("eliminates a tree with no fill", () => {
    const tree = graphOf(
      200,
      range(199).map((k) => [k + 2, 1 + ((k * k * 7) % (k + 1))]),
    );
    expect(measureOrdering(tree, unweighted(tree)).fill).toBe(200 + 199);
  });

  test("fills a grid far less than a band does", () => {
    const graph = gridGraph(60, 60);
    expect(measureOrdering(graph, unweighted(graph)).fill).toBeLessThan(
      0.45 * measureOrdering(graph, reverseCuthillMcKee(graph)).fill,
    );
  });
});
