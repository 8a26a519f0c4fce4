// The fundamental cycle basis of a shortest route forest: Kaveh, section A.3.4.
import { otherEnd, type Graph } from "../graph/graph";
import { IndexSet } from "../graph/index-set";
import { growSrt, type SrtEvent } from "../graph/srt";
import { piecesFrom } from "../ordering/pieces";
import type { Trace } from "../trace";
import type { Cycle } from "./cycle";

export type FundamentalEvent =
  | SrtEvent
  | { kind: "chords"; edges: readonly number[] }
  | { kind: "cycle"; chord: number; cycle: Cycle; meetingNode: number };

/** One cycle for each chord, made as it is asked for: on a large graph they can be very long. */
export function* fundamentalCycles(
  graph: Graph,
  root?: number,
  trace?: Trace<FundamentalEvent>,
): Generator<Cycle> {
  const reached = new IndexSet(graph.nodeCount);
  const depth = new Int32Array(graph.nodeCount);
  const branch = new Int32Array(graph.nodeCount);
  const inTree = new Uint8Array(graph.edgeCount);
  for (const piece of piecesFrom(graph, root)) {
    const { contours, branches } = growSrt(
      graph,
      [piece.root ?? piece.nodes[0]],
      { reached },
      trace,
    );
    contours.forEach((contour, distance) =>
      contour.forEach((node, k) => {
        depth[node] = distance;
        branch[node] = branches[distance][k];
        if (distance > 0) inTree[branch[node]] = 1;
      }),
    );
  }

  const chords: number[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) if (!inTree[edge]) chords.push(edge);
  trace?.({ kind: "chords", edges: chords });

  for (const chord of chords) {
    // Both ends climb the tree, the deeper one first, until they meet.
    let [a, b] = [graph.ends[2 * chord], graph.ends[2 * chord + 1]];
    const [fromA, fromB]: number[][] = [[], []];
    while (a !== b) {
      if (depth[a] >= depth[b]) {
        fromA.push(a);
        a = otherEnd(graph, branch[a], a);
      } else {
        fromB.push(b);
        b = otherEnd(graph, branch[b], b);
      }
    }
    fromB.reverse();
    const cycle = {
      nodes: [...fromA, a, ...fromB],
      edges: [...[...fromA, ...fromB].map((node) => branch[node]), chord],
    };
    trace?.({ kind: "cycle", chord, cycle, meetingNode: a });
    yield cycle;
  }
}
