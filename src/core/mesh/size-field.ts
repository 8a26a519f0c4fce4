import type { Point } from "./arc";

export interface SizeSource {
  readonly at: Point;
  readonly size: number;
}

interface Cluster {
  readonly box: readonly [number, number, number, number];
  readonly finest: number;
  readonly halves?: readonly [Cluster, Cluster];
}

function clusterOf(sources: SizeSource[]): Cluster {
  const bound = (axis: number, pick: (a: number, b: number) => number) =>
    sources.reduce((best, { at }) => pick(best, at[axis]), sources[0].at[axis]);
  const box = [
    bound(0, Math.min),
    bound(1, Math.min),
    bound(0, Math.max),
    bound(1, Math.max),
  ] as const;
  if (sources.length === 1) return { box, finest: sources[0].size };
  const axis = Number(box[3] - box[1] > box[2] - box[0]);
  sources.sort((a, b) => a.at[axis] - b.at[axis]);
  const halves = [
    clusterOf(sources.slice(0, sources.length >> 1)),
    clusterOf(sources.slice(sources.length >> 1)),
  ] as const;
  return { box, finest: Math.min(halves[0].finest, halves[1].finest), halves };
}

/** The wanted size at a point: the least of `coarsest`, and of each source's size grown with distance. */
export type SizeField = (x: number, y: number, coarsest: number) => number;

/** The sources sit in a k-d tree, and a branch that cannot beat the best so far is not entered. */
export function sizeField(sources: readonly SizeSource[], grading: number): SizeField {
  const root = sources.length > 0 ? clusterOf([...sources]) : undefined;
  const boundOf = ({ box, finest }: Cluster, x: number, y: number) =>
    finest +
    grading *
      Math.sqrt(
        Math.max(box[0] - x, 0, x - box[2]) ** 2 + Math.max(box[1] - y, 0, y - box[3]) ** 2,
      );
  function search(cluster: Cluster, x: number, y: number, best: number): number {
    const bound = boundOf(cluster, x, y);
    if (bound >= best || !cluster.halves) return Math.min(bound, best);
    const nearer = Number(boundOf(cluster.halves[1], x, y) < boundOf(cluster.halves[0], x, y));
    return search(cluster.halves[1 - nearer], x, y, search(cluster.halves[nearer], x, y, best));
  }
  return (x, y, coarsest) => (root ? search(root, x, y, coarsest) : coarsest);
}
