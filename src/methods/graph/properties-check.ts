import { isPermutation, range, sumOf } from "../../core/arrays";
import { DisjointSets } from "../../core/graph/disjoint-sets";
import type { Graph } from "../../core/graph/graph";
import type { Extent, Properties } from "../../core/graph/properties";
import type { Check } from "../method";

/** Taking out each node in turn costs nodes × edges. */
const MOST_TRIAL_WORK = 5e6;

function piecesWithout(graph: Graph, nodes: readonly number[], edges: readonly number[]): number {
  const [goneNodes, goneEdges] = [new Set(nodes), new Set(edges)];
  const sets = new DisjointSets(graph.nodeCount);
  let count = graph.nodeCount - nodes.length;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [a, b] = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    if (!goneEdges.has(edge) && !goneNodes.has(a) && !goneNodes.has(b) && sets.join(a, b)) count--;
  }
  return count;
}

/** By shortening distances edge by edge until none changes, with no tree. */
function eccentricityByRelaxing({ nodeCount, ends }: Graph, root: number): number {
  const distance = new Int32Array(nodeCount).fill(nodeCount);
  distance[root] = 0;
  for (let changed = true; changed;) {
    changed = false;
    for (let end = 0; end < ends.length; end++) {
      if (distance[ends[end]] <= distance[ends[end ^ 1]] + 1) continue;
      distance[ends[end]] = distance[ends[end ^ 1]] + 1;
      changed = true;
    }
  }
  return distance.reduce((most, d) => (d < nodeCount ? Math.max(most, d) : most), 0);
}

const extentChecks = (graph: Graph, { exact, diameter }: Extent): Check[] =>
  exact
    ? [
        {
          name: "Distances found another way give the same radius and diameter",
          passed:
            eccentricityByRelaxing(graph, exact.centre[0]) === exact.radius &&
            eccentricityByRelaxing(graph, exact.periphery[0]) === diameter.most,
        },
      ]
    : [];

export function checkProperties(graph: Graph, found: Properties): Check[] {
  const { nodeCount, edgeCount } = graph;
  const { blocks, cutNodes, edgeConnectivity, nodeConnectivity } = found;
  const pieces = piecesWithout(graph, [], []);
  const checks = [
    {
      name: "Joining the ends of every member leaves as many pieces",
      passed: pieces === found.pieces.length,
    },
    {
      name: "The blocks share out the members, form no ring, and hold all the cycles",
      passed:
        isPermutation(
          blocks.flatMap(({ edges }) => edges),
          edgeCount,
        ) &&
        sumOf(blocks, ({ nodes }) => nodes.length - 1) === nodeCount - pieces &&
        sumOf(blocks, ({ nodes, edges }) => edges.length - nodes.length + 1) === found.bettiNumber,
    },
    ...extentChecks(graph, found.extent),
    {
      name: "Each cut splits the graph, and no more nodes are needed than members",
      passed:
        (nodeCount === 1 || piecesWithout(graph, [], edgeConnectivity.cut) > 1) &&
        (nodeConnectivity.most === nodeCount - 1 ||
          piecesWithout(graph, nodeConnectivity.cut, []) > 1) &&
        nodeConnectivity.least <= edgeConnectivity.most,
    },
  ];
  if (nodeCount * (nodeCount + edgeCount) <= MOST_TRIAL_WORK) {
    const splitting = range(nodeCount).filter((node) => piecesWithout(graph, [node], []) > pieces);
    checks.push({
      name: "Taking out each node in turn finds the same cut nodes",
      passed: splitting.join() === cutNodes.join(),
    });
  }
  return checks;
}
