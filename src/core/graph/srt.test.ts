import fc from "fast-check";
import { expect, test } from "vitest";
import { allDistances, anySimpleGraph, gridGraph } from "../../testing/graphs";
import { components } from "./graph";
import { layOutGraph } from "./layout";
import { growSrt, srtHeight, srtWidth } from "./srt";

test("contours are the distances to the nearest root", () => {
  fc.assert(
    fc.property(
      anySimpleGraph(),
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (graph, picks, byDegree) => {
        const roots = picks.map((pick) => pick % graph.nodeCount);
        const found = new Array(graph.nodeCount).fill(Infinity);
        growSrt(graph, roots, { byDegree }).contours.forEach((contour, distance) =>
          contour.forEach((node) => (found[node] = distance)),
        );
        expect(found).toEqual(
          allDistances(graph).map((row) => Math.min(...roots.map((root) => row[root]))),
        );
      },
    ),
  );
});

test("from the corner of a 7 × 4 grid the tree has height 9 and width 4", () => {
  const srt = growSrt(gridGraph(7, 4), [0]);
  expect([srtHeight(srt), srtWidth(srt)]).toEqual([9, 4]);
});

test("the pieces of a graph are the sets of nodes at a finite distance", () => {
  fc.assert(
    fc.property(anySimpleGraph(), (graph) => {
      const distances = allDistances(graph);
      for (const piece of components(graph))
        expect(piece.toSorted((a, b) => a - b)).toEqual(
          [...distances.keys()].filter((node) => distances[piece[0]][node] < Infinity),
        );
    }),
  );
});

test("a layout puts no two nodes in one place", () => {
  fc.assert(
    fc.property(anySimpleGraph(), (graph) => {
      const points = layOutGraph(graph);
      expect(points.every(Number.isFinite)).toBe(true);
      expect(
        new Set(
          Array.from(
            { length: graph.nodeCount },
            (_, k) => `${points[2 * k].toFixed(4)} ${points[2 * k + 1].toFixed(4)}`,
          ),
        ).size,
      ).toBe(graph.nodeCount);
    }),
  );
});

test.each([12, 50])("a grid of side %i is laid out unfolded", (side) => {
  const points = layOutGraph(gridGraph(side, side));
  const apart = (a, b) =>
    Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
  expect(apart(0, side * side - 1) / apart(0, side - 1)).toBeCloseTo(Math.SQRT2, 0);
  expect(apart(0, side * side - 1) / apart(side - 1, side * (side - 1))).toBeCloseTo(1, 0);
});
