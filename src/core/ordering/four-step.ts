// Kaveh's four-step nodal ordering: section 5.5.
import { leastBy } from "../arrays";
import { degree, otherEnd, type Graph } from "../graph/graph";
import { IndexSet } from "../graph/index-set";
import { growSrt, lastContour, srtWidth, type Srt } from "../graph/srt";
import type { Trace } from "../trace";
import { piecesFrom } from "./pieces";

export type FourStepEvent =
  | { kind: "probe"; root: number; srt: Srt; far: number }
  | { kind: "far-tree"; root: number; srt: Srt }
  | { kind: "trial"; root: number; srt: Srt; narrowest: number }
  | { kind: "start"; node: number; widths?: ReadonlyMap<number, number> }
  | { kind: "contours"; srt: Srt }
  | { kind: "transversal-end"; node: number; contour: number; candidates: readonly number[] }
  | { kind: "transversal-back"; node: number; from: number; contour: number }
  | {
      kind: "number-contour";
      contour: number;
      nodes: readonly number[];
      distances: readonly number[];
    };

/** Returns the nodes from first to last. */
export function fourStepOrdering(
  graph: Graph,
  root?: number,
  trace?: Trace<FourStepEvent>,
): Int32Array {
  const reached = new IndexSet(graph.nodeCount);
  const order = new Int32Array(graph.nodeCount);
  let count = 0;
  for (const piece of piecesFrom(graph, root)) {
    if (piece.root !== undefined) trace?.({ kind: "start", node: piece.root });
    const start = piece.root ?? goodStartingNode(graph, piece.nodes[0], reached, trace);

    const srt = growSrt(graph, [start], { byDegree: true, reached });
    trace?.({ kind: "contours", srt });

    transversal(graph, srt, trace).forEach((representative, contour) => {
      const { nodes, distances } = inOrderOfOccurrence(
        graph,
        representative,
        srt.contours[contour],
        reached,
      );
      trace?.({ kind: "number-contour", contour, nodes, distances });
      order.set(nodes, count);
      count += nodes.length;
    });
  }
  return order;
}

/** Algorithm A of section 5.5.1: the narrowest SRT rooted in the last contour of a far node. */
function goodStartingNode(
  graph: Graph,
  arbitrary: number,
  reached: IndexSet,
  trace?: Trace<FourStepEvent>,
): number {
  const probe = growSrt(graph, [arbitrary], { reached });
  const far = leastBy(lastContour(probe), (node) => degree(graph, node));
  trace?.({ kind: "probe", root: arbitrary, srt: probe, far });

  const farTree = growSrt(graph, [far], { reached });
  trace?.({ kind: "far-tree", root: far, srt: farTree });

  let [best, narrowest] = [far, srtWidth(farTree)];
  const widths = new Map([[far, narrowest]]);
  for (const root of lastContour(farTree)) {
    const srt = growSrt(graph, [root], {
      reached,
      stopAfter: (contour) => contour.length > narrowest,
    });
    trace?.({ kind: "trial", root, srt, narrowest });
    const width = srtWidth(srt);
    widths.set(root, width);
    if (width < narrowest) [best, narrowest] = [root, width];
  }
  trace?.({ kind: "start", node: best, widths });
  return best;
}

/** Section 5.5.3: one node of each contour, found by walking the tree back from its far end. */
function transversal(graph: Graph, srt: Srt, trace?: Trace<FourStepEvent>): number[] {
  const last = srt.contours.length - 1;
  let node = leastBy(srt.contours[last], (candidate) => degree(graph, candidate));
  trace?.({ kind: "transversal-end", node, contour: last, candidates: srt.contours[last] });
  const path = [node];
  for (let contour = last; contour > 0; contour--) {
    const from = node;
    node = otherEnd(graph, srt.branches[contour][srt.contours[contour].indexOf(from)], from);
    trace?.({ kind: "transversal-back", node, from, contour: contour - 1 });
    path.push(node);
  }
  return path.reverse();
}

/** Section 5.5.4: a contour's nodes as a shortest route subtree from its representative meets them. */
function inOrderOfOccurrence(
  graph: Graph,
  representative: number,
  contour: readonly number[],
  reached: IndexSet,
) {
  const wanted = new Set(contour);
  const nodes: number[] = [];
  const distances: number[] = [];
  let distance = 0;
  const collect = (ring: readonly number[]) => {
    for (const node of ring) {
      if (!wanted.has(node)) continue;
      nodes.push(node);
      distances.push(distance);
    }
    distance++;
    return nodes.length === contour.length;
  };
  growSrt(graph, [representative], { reached, stopAfter: collect });
  return { nodes, distances };
}
