// Node and member connectivity (Kaveh, section 2.8). By Menger's theorem the smallest cut between
// two nodes is as large as the most routes between them that share nothing, which is a flow.
import { leastBy, range } from "../arrays";
import type { Trace } from "../trace";
import type { Blocks } from "./blocks";
import { degree, edgesAt, graphFromEdges, neighbours, simpleGraph, type Graph } from "./graph";
import { IndexSet } from "./index-set";

export type Removing = "nodes" | "edges";

export interface Connectivity {
  /** The connectivity lies between these. They are equal unless the search was left out. */
  readonly least: number;
  readonly most: number;
  /** `most` items whose removal leaves the graph in pieces, or leaves one node. */
  readonly cut: readonly number[];
}

export type ConnectivityEvent = { removing: Removing; cut: readonly number[] } & (
  | { kind: "first-cut"; node: number }
  | { kind: "routes"; pair: readonly number[]; edges: readonly number[]; isSmaller: boolean }
);

/** Arc `2k` runs along edge `k` of the network, and arc `2k + 1` against it. */
class Flow {
  private readonly room: Int32Array;
  private readonly arcTo: Int32Array;
  /** After a flow that fell short: the source's side of a smallest cut. */
  readonly reached: IndexSet;

  constructor(
    private readonly network: Graph,
    private readonly capacity: Int32Array,
  ) {
    this.room = capacity.slice();
    this.arcTo = new Int32Array(network.nodeCount);
    this.reached = new IndexSet(network.nodeCount);
  }

  /** Whether so many units can pass. */
  carries(units: number, source: number, sink: number): boolean {
    this.room.set(this.capacity);
    for (let sent = 0; sent < units; sent++) if (!this.sendOne(source, sink)) return false;
    return true;
  }

  uses = (edge: number): boolean => this.room[2 * edge] !== this.capacity[2 * edge];

  private sendOne(source: number, sink: number): boolean {
    const { room, arcTo, reached } = this;
    const { start, neighbour, edge, ends } = this.network;
    reached.clear();
    reached.add(source);
    const queue = [source];
    for (let k = 0; k < queue.length && !reached.has(sink); k++) {
      const node = queue[k];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const arc = 2 * edge[slot] + (ends[2 * edge[slot]] === node ? 0 : 1);
        if (room[arc] === 0 || !reached.add(neighbour[slot])) continue;
        arcTo[neighbour[slot]] = arc;
        queue.push(neighbour[slot]);
      }
    }
    if (!reached.has(sink)) return false;
    for (let node = sink; node !== source; node = ends[arcTo[node]]) {
      room[arcTo[node]]--;
      room[arcTo[node] ^ 1]++;
    }
    return true;
  }
}

const exactly = (cut: readonly number[]): Connectivity => ({
  least: cut.length,
  most: cut.length,
  cut,
});

/** Of a connected graph without loops. Gives only bounds if it would take over `mostWork` steps. */
export function edgeConnectivity(
  graph: Graph,
  { bridges }: Blocks,
  mostWork: number,
  trace?: Trace<ConnectivityEvent>,
): Connectivity {
  const { nodeCount, edgeCount, ends } = graph;
  if (nodeCount === 1 || bridges.length > 0) return exactly(bridges.slice(0, 1));
  const source = leastBy(range(nodeCount), (node) => degree(graph, node));
  let cut = Array.from(edgesAt(graph, source));
  trace?.({ kind: "first-cut", removing: "edges", node: source, cut });
  if (cut.length * nodeCount * edgeCount > mostWork) return { least: 2, most: cut.length, cut };

  // Every cut parts the source from some node. With no bridge, none is smaller than 2.
  const flow = new Flow(graph, new Int32Array(2 * edgeCount).fill(1));
  for (let sink = 0; sink < nodeCount && cut.length > 2; sink++) {
    if (sink === source) continue;
    const isSmaller = !flow.carries(cut.length, source, sink);
    if (isSmaller)
      cut = range(edgeCount).filter(
        (edge) => flow.reached.has(ends[2 * edge]) !== flow.reached.has(ends[2 * edge + 1]),
      );
    trace?.({
      kind: "routes",
      removing: "edges",
      pair: [source, sink],
      edges: range(edgeCount).filter(flow.uses),
      cut,
      isSmaller,
    });
  }
  return exactly(cut);
}

const entryOf = (node: number) => 2 * node;
const exitOf = (node: number) => 2 * node + 1;

/** Each edge becomes two wide arcs, listed first; each node becomes an arc that one route fills. */
function flowThroughNodes({ nodeCount, ends }: Graph): Flow {
  const arcs = new Int32Array(2 * (ends.length + nodeCount));
  const capacity = new Int32Array(arcs.length);
  ends.forEach((node, end) => {
    arcs.set([exitOf(node), entryOf(ends[end ^ 1])], 2 * end);
    capacity[2 * end] = nodeCount;
  });
  for (let node = 0; node < nodeCount; node++) {
    arcs.set([entryOf(node), exitOf(node)], 2 * (ends.length + node));
    capacity[2 * (ends.length + node)] = 1;
  }
  return new Flow(graphFromEdges(2 * nodeCount, arcs), capacity);
}

/** As `edgeConnectivity`. A complete graph has no cut, and by custom gets one less than its nodes. */
export function nodeConnectivity(
  graph: Graph,
  { cutNodes }: Blocks,
  mostWork: number,
  trace?: Trace<ConnectivityEvent>,
): Connectivity {
  const { nodeCount, edgeCount } = graph;
  if (nodeCount === 1 || cutNodes.length > 0) return exactly(cutNodes.slice(0, 1));
  const simple = simpleGraph(nodeCount, graph.ends);
  const first = leastBy(range(nodeCount), (node) => degree(simple, node));
  const around = Array.from(neighbours(simple, first));
  let cut = around;
  trace?.({ kind: "first-cut", removing: "nodes", node: first, cut });
  if (cut.length <= 2 || cut.length === nodeCount - 1) return exactly(cut);
  if (2 * cut.length * (nodeCount + cut.length ** 2 / 2) * edgeCount > mostWork)
    return { least: 2, most: cut.length, cut };

  // A smallest cut parts the first node from another; or holds it, and parts two of its neighbours.
  const pairs = [
    ...range(nodeCount).map((node) => [first, node]),
    ...around.flatMap((a, k) => around.slice(0, k).map((b) => [a, b])),
  ].filter(([a, b]) => a !== b && !neighbours(simple, a).includes(b));
  const flow = flowThroughNodes(graph);
  for (const pair of pairs) {
    const isSmaller = !flow.carries(cut.length, exitOf(pair[0]), entryOf(pair[1]));
    if (isSmaller)
      cut = range(nodeCount).filter(
        (node) => flow.reached.has(entryOf(node)) && !flow.reached.has(exitOf(node)),
      );
    trace?.({
      kind: "routes",
      removing: "nodes",
      pair,
      edges: range(edgeCount).filter((edge) => flow.uses(2 * edge) !== flow.uses(2 * edge + 1)),
      cut,
      isSmaller,
    });
    if (cut.length === 2) break;
  }
  return exactly(cut);
}
