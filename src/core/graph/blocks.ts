// Blocks, cut nodes and bridges (Kaveh, section A.7.2), by Hopcroft and Tarjan's low points.
import { range } from "../arrays";
import type { Trace } from "../trace";
import { walkDepthFirst } from "./depth-first";
import { edgesAt, otherEnd, type Graph } from "./graph";

export interface Block {
  /** The first is the one by which the search entered the block. */
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

export interface Blocks {
  readonly blocks: readonly Block[];
  readonly cutNodes: readonly number[];
  readonly bridges: readonly number[];
}

export type BlockEvent = { kind: "block"; block: Block; isCut: boolean };

/** Loops, and nodes with no other edge, belong to no block. */
export function findBlocks(graph: Graph, trace?: Trace<BlockEvent>): Blocks {
  const { nodeCount } = graph;
  const depth = new Int32Array(nodeCount).fill(-1);
  /** The least depth that one edge reaches from the subtree of each node. */
  const low = new Int32Array(nodeCount);
  const met = new Uint8Array(graph.edgeCount);
  const blocksAt = new Int32Array(nodeCount);
  const [openNodes, openEdges]: number[][] = [[], []];
  const blocks: Block[] = [];

  for (let root = 0; root < nodeCount; root++) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    walkDepthFirst(root, {
      edgesFrom: (node) => edgesAt(graph, node),
      meet(edge, from) {
        const to = otherEnd(graph, edge, from);
        if (met[edge] || to === from) return -1;
        met[edge] = 1;
        openEdges.push(edge);
        if (depth[to] >= 0) {
          low[from] = Math.min(low[from], depth[to]);
          return -1;
        }
        low[to] = depth[to] = depth[from] + 1;
        openNodes.push(to);
        return to;
      },
      retreat(edge, parent) {
        const child = otherEnd(graph, edge, parent);
        low[parent] = Math.min(low[parent], low[child]);
        if (low[child] < depth[parent]) return;
        const block = {
          nodes: [parent, ...openNodes.splice(openNodes.lastIndexOf(child))],
          edges: openEdges.splice(openEdges.lastIndexOf(edge)),
        };
        blocks.push(block);
        for (const node of block.nodes) blocksAt[node]++;
        trace?.({ kind: "block", block, isCut: parent !== root || blocksAt[root] > 1 });
      },
    });
  }
  return {
    blocks,
    cutNodes: range(nodeCount).filter((node) => blocksAt[node] > 1),
    bridges: blocks.flatMap(({ edges }) => (edges.length === 1 ? edges : [])),
  };
}
