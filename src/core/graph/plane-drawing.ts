// A drawing without crossings, after Tutte: with the outside of a triangulation pinned to a circle
// and every other node at a weighted mean of its neighbours, no two edges cross.
import { Matrix, solve } from "ml-matrix";
import { range } from "../arrays";
import type { Graph } from "./graph";
import type { Embedding } from "./planarity";

const OUTWARD_PULL = 12;
const PIECE_SPACING = 2.4;

/** x and y of each node, with the pieces in a row. It solves a dense system: for small graphs only. */
export function drawEmbedding(
  { nodeCount, ends }: Graph,
  { outlines, innerFaces }: Embedding,
): [number, number][] {
  const springs = range(ends.length / 2).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
  let count = nodeCount;

  // A face may pass a node twice. A ring of extra nodes inside it keeps the triangulation simple.
  for (const face of innerFaces.filter(({ length }) => length > 3)) {
    const hub = count++;
    const passesTwice = new Set(face.map((dart) => ends[dart])).size < face.length;
    face.forEach((dart, k) => {
      const own = passesTwice ? count + k : ends[dart];
      springs.push([hub, own]);
      if (!passesTwice) return;
      for (const other of [ends[dart], ends[dart ^ 1], count + ((k + 1) % face.length)])
        springs.push([own, other]);
    });
    if (passesTwice) count += face.length;
  }

  const stiffness = new Matrix(count, count);
  const pull = new Matrix(count, 2);
  const add = (matrix: Matrix, i: number, j: number, value: number) =>
    matrix.set(i, j, matrix.get(i, j) + value);
  for (const [a, b] of springs) {
    add(add(stiffness, a, a, 1), b, b, 1);
    add(add(stiffness, a, b, -1), b, a, -1);
  }
  function pin(node: number, piece: number, turn: number, radius = 1): void {
    const angle = 2 * Math.PI * (turn + 0.25);
    add(stiffness, node, node, OUTWARD_PULL);
    add(pull, node, 0, OUTWARD_PULL * (PIECE_SPACING * piece + radius * Math.cos(angle)));
    add(pull, node, 1, OUTWARD_PULL * radius * Math.sin(angle));
  }
  outlines.forEach((outline, piece) =>
    outline.forEach((dart, k) => pin(ends[dart], piece, k / outline.length)),
  );
  range(nodeCount)
    .filter((node) => stiffness.get(node, node) === 0)
    .forEach((node, k) => pin(node, outlines.length + k / 4, 0, 0));

  const places = solve(stiffness, pull);
  return range(nodeCount).map((node) => [places.get(node, 0), places.get(node, 1)]);
}
