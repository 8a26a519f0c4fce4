// The left–right planarity test of de Fraysseix and Rosenstiehl, in the form given it by Brandes.
// A depth-first search points each edge down the tree or back up it. The graph is planar exactly
// when the back edges can be put left and right of the tree so that no two on one side interlace.
import { range } from "../arrays";
import { walkDepthFirst } from "./depth-first";
import { edgesAt, otherEnd, type Graph } from "./graph";

const NONE = -1;

/** Back edges that must share a side, chained by `ref` from the highest return to the lowest. */
interface Interval {
  low: number;
  high: number;
}
/** Two intervals that must take opposite sides. */
interface Conflict {
  left: Interval;
  right: Interval;
}

const emptyInterval = (): Interval => ({ low: NONE, high: NONE });
const isEmpty = ({ high }: Interval) => high === NONE;
const swapped = ({ left, right }: Conflict): Conflict => ({ left: right, right: left });

/** The search tree, and how far back each edge leads. */
function orient(graph: Graph) {
  const { nodeCount, edgeCount } = graph;
  const height = new Int32Array(nodeCount).fill(NONE);
  const parentEdge = new Int32Array(nodeCount).fill(NONE);
  const head = new Int32Array(edgeCount).fill(NONE);
  const [lowest, secondLowest, nesting] = range(3).map(() => new Int32Array(edgeCount));
  const outgoing = range(nodeCount).map((): number[] => []);
  const roots: number[] = [];

  function finish(edge: number, tail: number): void {
    nesting[edge] = 2 * lowest[edge] + (secondLowest[edge] < height[tail] ? 1 : 0);
    const above = parentEdge[tail];
    if (above === NONE) return;
    if (lowest[edge] < lowest[above]) {
      secondLowest[above] = Math.min(lowest[above], secondLowest[edge]);
      lowest[above] = lowest[edge];
    } else {
      const next = lowest[edge] > lowest[above] ? lowest[edge] : secondLowest[edge];
      secondLowest[above] = Math.min(secondLowest[above], next);
    }
  }

  for (let root = 0; root < nodeCount; root++) {
    if (height[root] !== NONE) continue;
    height[root] = 0;
    roots.push(root);
    walkDepthFirst(root, {
      edgesFrom: (node) => edgesAt(graph, node),
      meet(edge, tail) {
        if (head[edge] !== NONE) return NONE;
        const to = (head[edge] = otherEnd(graph, edge, tail));
        outgoing[tail].push(edge);
        lowest[edge] = secondLowest[edge] = height[tail];
        if (height[to] === NONE) {
          parentEdge[to] = edge;
          height[to] = height[tail] + 1;
          return to;
        }
        lowest[edge] = height[to];
        finish(edge, tail);
        return NONE;
      },
      retreat: finish,
    });
  }
  for (const edges of outgoing) edges.sort((a, b) => nesting[a] - nesting[b]);
  return { height, parentEdge, head, lowest, nesting, outgoing, roots };
}

type Orientation = ReturnType<typeof orient>;

/** For a simple graph: the side of each edge, 1 or -1; or nothing if the graph is not planar. */
export function chooseSides(graph: Graph): (Orientation & { side: Int8Array }) | undefined {
  if (graph.nodeCount > 2 && graph.edgeCount > 3 * graph.nodeCount - 6) return undefined;
  const orientation = orient(graph);
  const { height, parentEdge, head, lowest, outgoing, roots } = orientation;
  // Until the end, an edge's side is relative to that of its `ref`.
  const side = new Int8Array(graph.edgeCount).fill(1);
  const [ref, lowestEdge, stackBottom] = range(3).map(() =>
    new Int32Array(graph.edgeCount).fill(NONE),
  );
  const stack: Conflict[] = [];
  const top = () => stack[stack.length - 1];
  const pop = () => stack.pop() as Conflict;
  const interlaces = ({ high }: Interval, edge: number) =>
    high !== NONE && lowest[high] > lowest[edge];

  function append(interval: Interval, below: Interval): void {
    if (isEmpty(below)) return;
    if (isEmpty(interval)) interval.high = below.high;
    else ref[interval.low] = below.high;
    interval.low = below.low;
  }

  /** The returns of an edge take one side, and the earlier ones that interlace them the other. */
  function constrain(edge: number, above: number): boolean {
    const merged = { left: emptyInterval(), right: emptyInterval() };
    while (stack.length > stackBottom[edge]) {
      const { left, right } = isEmpty(top().left) ? pop() : swapped(pop());
      if (!isEmpty(left)) return false;
      if (lowest[right.low] > lowest[above]) append(merged.right, right);
      else ref[right.low] = lowestEdge[above];
    }
    while (interlaces(top().left, edge) || interlaces(top().right, edge)) {
      const { left, right } = interlaces(top().right, edge) ? swapped(pop()) : pop();
      if (interlaces(right, edge)) return false;
      append(merged.right, right);
      append(merged.left, left);
    }
    if (!isEmpty(merged.left) || !isEmpty(merged.right)) stack.push(merged);
    return true;
  }

  function trim(interval: Interval, opposite: Interval, node: number): void {
    while (!isEmpty(interval) && head[interval.high] === node) interval.high = ref[interval.high];
    if (!isEmpty(interval) || interval.low === NONE) return;
    ref[interval.low] = opposite.low;
    side[interval.low] = -1;
    interval.low = NONE;
  }

  /** Back edges that end at a node constrain nothing above it. */
  function dropReturnsTo(node: number, edge: number): void {
    const endsHere = (interval: Interval) =>
      isEmpty(interval) || lowest[interval.low] === height[node];
    while (stack.length > 0 && endsHere(top().left) && endsHere(top().right)) {
      const { left } = pop();
      if (left.low !== NONE) side[left.low] = -1;
    }
    if (stack.length === 0) return;
    const { left, right } = top();
    trim(left, right, node);
    trim(right, left, node);
    if (lowest[edge] < height[node])
      ref[edge] = isEmpty(right) || interlaces(left, right.high) ? left.high : right.high;
  }

  let isPlanar = true as boolean;
  function integrate(edge: number, tail: number): void {
    if (lowest[edge] >= height[tail]) return;
    if (edge === outgoing[tail][0]) lowestEdge[parentEdge[tail]] = lowestEdge[edge];
    else isPlanar = constrain(edge, parentEdge[tail]);
  }

  for (const root of roots) {
    walkDepthFirst(root, {
      edgesFrom: (node) => outgoing[node],
      meet(edge, tail) {
        if (!isPlanar) return NONE;
        stackBottom[edge] = stack.length;
        if (parentEdge[head[edge]] === edge) return head[edge];
        lowestEdge[edge] = edge;
        stack.push({ left: emptyInterval(), right: { low: edge, high: edge } });
        integrate(edge, tail);
        return NONE;
      },
      retreat(edge, tail) {
        if (!isPlanar) return;
        dropReturnsTo(tail, edge);
        integrate(edge, tail);
      },
    });
    if (!isPlanar) return undefined;
  }
  resolveSides(side, ref);
  return { ...orientation, side };
}

function resolveSides(side: Int8Array, ref: Int32Array): void {
  for (let first = 0; first < ref.length; first++) {
    const chain: number[] = [];
    for (let edge = first; ref[edge] !== NONE; edge = ref[edge]) chain.push(edge);
    for (const edge of chain.reverse()) {
      side[edge] *= side[ref[edge]];
      ref[edge] = NONE;
    }
  }
}
