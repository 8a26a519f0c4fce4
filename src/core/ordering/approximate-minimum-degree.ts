// Approximate minimum degree (Amestoy, Davis and Duff, 1996), on the quotient graph: an eliminated
// node lives on as a clique of its neighbours, so fill is never written out.
import { range } from "../arrays";
import { neighbours, type Graph } from "../graph/graph";
import { IndexSet } from "../graph/index-set";
import { BucketQueue } from "./bucket-queue";

/** A fill-reducing order of a simple graph whose node `v` stands for `sizes[v]` ≥ 1 unknowns. */
export function approximateMinimumDegree(graph: Graph, sizes: Int32Array): Int32Array {
  const count = graph.nodeCount;
  /** Unknowns in each live node, its twins included; zero once it is eliminated or merged. */
  const weight = sizes.slice();
  const adjacent = range(count).map((node) => Array.from(neighbours(graph, node)));
  const cliquesAt = range(count).map((): number[] => []);
  const cliqueNodes = new Array<number[] | undefined>(count);
  const cliqueWeight = new Int32Array(count);
  const twins = range(count).map((node) => [node]);

  const weightOf = (nodes: readonly number[]) => nodes.reduce((sum, node) => sum + weight[node], 0);
  let remaining = weightOf(range(count));
  const degree = Int32Array.from(adjacent, weightOf);
  const queue = new BucketQueue(count, remaining);
  degree.forEach((key, node) => queue.insert(node, key));

  const inFront = new IndexSet(count);
  const marked = new IndexSet(count);
  /** For a clique that meets the front: its weight outside the front. */
  const outside = new Int32Array(count);
  const signature = new Int32Array(count);

  /** The pivot's live neighbours. Its cliques all lie inside that front, so they are dropped. */
  function formFront(pivot: number): number[] {
    const front: number[] = [];
    const gather = (node: number) => weight[node] > 0 && inFront.add(node) && front.push(node);
    inFront.clear();
    adjacent[pivot].forEach(gather);
    for (const clique of cliquesAt[pivot]) {
      cliqueNodes[clique]?.forEach(gather);
      cliqueNodes[clique] = undefined;
    }
    return front;
  }

  function weighCliquesOutside(front: readonly number[]): void {
    marked.clear();
    for (const node of front) {
      for (const clique of cliquesAt[node]) {
        if (marked.add(clique)) outside[clique] = cliqueWeight[clique];
        outside[clique] -= weight[node];
      }
    }
  }

  /** Drops what the new clique makes redundant, and bounds the node's degree outside the front. */
  function prune(node: number, pivot: number): void {
    let [beyond, hash] = [0, 0];
    keepOnly(cliquesAt[node], (clique) => {
      if (outside[clique] === 0) cliqueNodes[clique] = undefined;
      if (!cliqueNodes[clique]) return false;
      beyond += outside[clique];
      hash += clique;
      return true;
    });
    keepOnly(adjacent[node], (other) => {
      if (weight[other] === 0 || inFront.has(other)) return false;
      beyond += weight[other];
      hash += other;
      return true;
    });
    cliquesAt[node].push(pivot);
    degree[node] = Math.min(degree[node], beyond);
    signature[node] = hash;
  }

  function haveSameNeighbours(a: number, b: number): boolean {
    if (adjacent[a].length !== adjacent[b].length || cliquesAt[a].length !== cliquesAt[b].length)
      return false;
    marked.clear();
    for (const list of [adjacent[a], cliquesAt[a]]) for (const item of list) marked.add(item);
    return (
      adjacent[b].every((item) => marked.has(item)) &&
      cliquesAt[b].every((item) => marked.has(item))
    );
  }

  /** Nodes with the same neighbours will be eliminated together, so one can stand for them all. */
  function mergeTwins(front: number[]): void {
    front.sort((a, b) => signature[a] - signature[b]);
    front.forEach((node, i) => {
      for (
        let j = i + 1;
        weight[node] > 0 && j < front.length && signature[front[j]] === signature[node];
        j++
      ) {
        const twin = front[j];
        if (weight[twin] === 0 || !haveSameNeighbours(node, twin)) continue;
        weight[node] += weight[twin];
        weight[twin] = 0;
        for (const merged of twins[twin]) twins[node].push(merged);
      }
    });
    keepOnly(front, (node) => weight[node] > 0);
  }

  const order = new Int32Array(count);
  for (let placed = 0; placed < count;) {
    const pivot = queue.takeLeast();
    for (const node of twins[pivot]) order[placed++] = node;
    remaining -= weight[pivot];
    weight[pivot] = 0;

    const front = formFront(pivot);
    weighCliquesOutside(front);
    for (const node of front) {
      queue.remove(node);
      prune(node, pivot);
    }
    mergeTwins(front);
    cliqueNodes[pivot] = front;
    cliqueWeight[pivot] = weightOf(front);
    for (const node of front) {
      degree[node] = Math.min(degree[node] + cliqueWeight[pivot], remaining) - weight[node];
      queue.insert(node, degree[node]);
    }
  }
  return order;
}

function keepOnly(items: number[], keep: (item: number) => boolean): void {
  let kept = 0;
  for (const item of items) if (keep(item)) items[kept++] = item;
  items.length = kept;
}
