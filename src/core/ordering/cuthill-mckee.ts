// Cuthill and McKee's numbering and its reverse: Kaveh, sections 5.2 and 5.7.1.
import { degree, neighbours, type Graph } from "../graph/graph";
import { IndexSet } from "../graph/index-set";
import { srtWidth } from "../graph/srt";
import type { Trace } from "../trace";
import { piecesFrom } from "./pieces";
import { pseudoDiameter } from "./pseudo-diameter";

export type CuthillMcKeeEvent =
  | { kind: "start"; node: number; given: boolean }
  | { kind: "visit"; node: number; found: readonly number[] }
  | { kind: "number"; node: number; from: number; candidates: readonly number[] };

/** Numbers the nodes breadth first, lowest degree first. Returns them from first to last. */
export function cuthillMcKee(
  graph: Graph,
  root?: number,
  trace?: Trace<CuthillMcKeeEvent>,
): Int32Array {
  // The nodes that are numbered but not yet visited are the tail of `order`: it is its own queue.
  const order = new Int32Array(graph.nodeCount);
  const numbered = new IndexSet(graph.nodeCount);
  const reached = new IndexSet(graph.nodeCount);
  let count = 0;

  for (const piece of piecesFrom(graph, root)) {
    const first = piece.root ?? narrowerEnd(graph, piece.nodes, reached);
    trace?.({ kind: "start", node: first, given: first === root });
    numbered.add(first);
    order[count++] = first;

    for (let visited = count - 1; visited < count; visited++) {
      const from = order[visited];
      const found: number[] = [];
      for (const other of neighbours(graph, from)) if (numbered.add(other)) found.push(other);
      found.sort((a, b) => degree(graph, a) - degree(graph, b) || a - b);
      trace?.({ kind: "visit", node: from, found });

      found.forEach((node, k) => {
        trace?.({ kind: "number", node, from, candidates: found.slice(k) });
        order[count++] = node;
      });
    }
  }
  return order;
}

export type ReversalEvent = CuthillMcKeeEvent | { kind: "reverse"; forward: Int32Array };

/** The same order backwards: the band is unchanged and the profile never grows. */
export function reverseCuthillMcKee(
  graph: Graph,
  root?: number,
  trace?: Trace<ReversalEvent>,
): Int32Array {
  const forward = cuthillMcKee(graph, root, trace);
  trace?.({ kind: "reverse", forward });
  return forward.toReversed();
}

function narrowerEnd(graph: Graph, piece: readonly number[], reached: IndexSet): number {
  const { start, end } = pseudoDiameter(graph, piece, { reached });
  return srtWidth(end.srt) < srtWidth(start.srt) ? end.root : start.root;
}
