// An embedding is the order of the edges round each node. It is kept on darts: dart `d` runs along
// edge `d >> 1` from `ends[d]` to `ends[d ^ 1]`, and `next[d]` follows it round `ends[d]`.
import { walkDepthFirst } from "./depth-first";
import { edgesAt, type Graph } from "./graph";
import { chooseSides } from "./left-right";

const dartFrom = ({ ends }: Graph, node: number, edge: number) =>
  2 * edge + (ends[2 * edge] === node ? 0 : 1);

/** The order in which a drawing has the edges, whether or not they cross. */
export function orderAsDrawn(graph: Graph, x: ArrayLike<number>, y: ArrayLike<number>): Int32Array {
  const { ends } = graph;
  const angle = Float64Array.from(ends, (from, dart) =>
    Math.atan2(y[ends[dart ^ 1]] - y[from], x[ends[dart ^ 1]] - x[from]),
  );
  const next = new Int32Array(ends.length);
  for (let node = 0; node < graph.nodeCount; node++) {
    const darts = Array.from(edgesAt(graph, node), (edge) => dartFrom(graph, node, edge));
    darts.sort((a, b) => angle[a] - angle[b]);
    darts.forEach((dart, k) => (next[dart] = darts[(k + 1) % darts.length]));
  }
  return next;
}

/** An order that needs no crossing, if the simple graph has one. */
export function planarOrder(graph: Graph): Int32Array | undefined {
  const sides = chooseSides(graph);
  if (!sides) return undefined;
  const { outgoing, nesting, side, head, parentEdge, roots } = sides;
  const next = Int32Array.from(graph.ends, (_, dart) => dart);
  const previous = next.slice();
  function insertAfter(before: number, dart: number): void {
    [next[dart], previous[dart]] = [next[before], before];
    previous[next[before]] = dart;
    next[before] = dart;
  }

  outgoing.forEach((edges, node) => {
    edges.sort((a, b) => side[a] * nesting[a] - side[b] * nesting[b]);
    const inOrder = parentEdge[node] < 0 ? edges : [parentEdge[node], ...edges];
    const darts = inOrder.map((edge) => dartFrom(graph, node, edge));
    for (let k = 1; k < darts.length; k++) insertAfter(darts[k - 1], darts[k]);
  });

  // A back edge arrives just left or right of the branch that it comes back from.
  const leftmost = new Int32Array(graph.nodeCount);
  const branch = new Int32Array(graph.nodeCount);
  for (const root of roots)
    walkDepthFirst(root, {
      edgesFrom: (node) => outgoing[node],
      meet(edge, tail) {
        const [dart, to] = [dartFrom(graph, tail, edge), head[edge]];
        if (parentEdge[to] === edge) {
          leftmost[tail] = branch[tail] = dart;
          return to;
        }
        insertAfter(side[edge] > 0 ? branch[to] : previous[leftmost[to]], dart ^ 1);
        if (side[edge] < 0) leftmost[to] = dart ^ 1;
        return -1;
      },
    });
  return next;
}

/** The darts round each face. Every piece with an edge has its own outer face. */
export function facesOf(next: Int32Array): number[][] {
  const seen = new Uint8Array(next.length);
  const faces: number[][] = [];
  for (let first = 0; first < next.length; first++) {
    const face: number[] = [];
    for (let dart = first; !seen[dart]; dart = next[dart ^ 1]) {
      seen[dart] = 1;
      face.push(dart);
    }
    if (face.length > 0) faces.push(face);
  }
  return faces;
}
