import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMultigraph, gridGraph } from "../../testing/graphs";
import { areIndependent, bettiNumber, forEachOverlap, isClosedPath } from "./cycle";
import { fundamentalCycles } from "./fundamental-cycles";

test("the fundamental cycles are a basis, with loops and parallel edges too", () => {
  fc.assert(
    fc.property(anyMultigraph(), (graph) => {
      const cycles = [...fundamentalCycles(graph)];
      expect(cycles).toHaveLength(bettiNumber(graph));
      expect(cycles.every((cycle) => isClosedPath(graph, cycle))).toBe(true);
      expect(areIndependent(graph.edgeCount, cycles)).toBe(true);
    }),
  );
});

test("independence agrees with trying every ring sum", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 63 }), { maxLength: 6 }), (masks) => {
      const sums = masks.reduce((all, mask) => [...all, ...all.map((sum) => sum ^ mask)], [0]);
      const cycles = masks.map((mask) => ({
        nodes: [],
        edges: [0, 1, 2, 3, 4, 5].filter((edge) => (mask >> edge) & 1),
      }));
      expect(areIndependent(6, cycles)).toBe(!sums.slice(1).includes(0));
    }),
  );
});

test("a walk with a gap is not closed", () => {
  const graph = gridGraph(2, 2);
  const [{ nodes, edges }] = fundamentalCycles(graph);
  expect(isClosedPath(graph, { nodes: nodes.slice(1), edges: edges.slice(1) })).toBe(false);
});

test("six triangles on one member overlap in all 36 entries (Kaveh, section 3.3.5)", () => {
  const cycles = [0, 1, 2, 3, 4, 5].map((k) => ({ nodes: [], edges: [0, 1 + 2 * k, 2 + 2 * k] }));
  let entries = 0;
  forEachOverlap(13, cycles, Infinity, (row, column) => (entries += row === column ? 1 : 2));
  expect(entries).toBe(36);
});
