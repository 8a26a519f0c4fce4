// Either verdict comes with a proof, which is checked here without any planarity test.
import { isPermutation, range } from "../../core/arrays";
import { DisjointSets } from "../../core/graph/disjoint-sets";
import { components, type Graph } from "../../core/graph/graph";
import type { Kuratowski } from "../../core/graph/kuratowski";
import type { Embedding } from "../../core/graph/planarity";
import type { Check } from "../method";

export function checkEmbedding(graph: Graph, { outlines, innerFaces }: Embedding): Check[] {
  const { ends, nodeCount, edgeCount } = graph;
  const faces = [...outlines, ...innerFaces];
  const following = (face: readonly number[], k: number) => face[(k + 1) % face.length];
  const fans = new DisjointSets(ends.length);
  for (const face of faces) face.forEach((dart, k) => fans.join(dart ^ 1, following(face, k)));
  const pieces = components(graph);
  return [
    {
      name: "The regions are closed, and each member borders one on either side",
      passed:
        isPermutation(faces.flat(), ends.length) &&
        faces.every((face) => face.every((dart, k) => ends[dart ^ 1] === ends[following(face, k)])),
    },
    {
      name: "The regions at each node go round it just once",
      passed:
        range(ends.length).filter((dart) => fans.find(dart) === dart).length === new Set(ends).size,
    },
    {
      name: "Euler's formula holds",
      passed:
        outlines.length === pieces.filter(({ length }) => length > 1).length &&
        innerFaces.length + 1 - edgeCount + nodeCount === 1 + pieces.length,
    },
  ];
}

export function checkKuratowski({ ends }: Graph, { corners, paths }: Kuratowski): Check[] {
  const key = (a: number, b: number) => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const wanted = corners.flatMap((a, i) =>
    corners
      .filter((_, j) => (corners.length === 5 ? i < j : i < 3 && j >= 3))
      .map((b) => key(a, b)),
  );
  const joined = paths.map(({ nodes }) => key(nodes[0], nodes[nodes.length - 1]));
  const passed = [...corners, ...paths.flatMap(({ nodes }) => nodes.slice(1, -1))];
  return [
    {
      name: "The paths follow members, and meet only at their ends",
      passed:
        new Set(passed).size === passed.length &&
        paths.every(
          ({ nodes, edges }) =>
            nodes.length === edges.length + 1 &&
            edges.every(
              (e, k) => key(ends[2 * e], ends[2 * e + 1]) === key(nodes[k], nodes[k + 1]),
            ),
        ),
    },
    {
      name: "They join the nodes of K₅ or K₃,₃",
      passed: [5, 6].includes(corners.length) && joined.sort().join() === wanted.sort().join(),
    },
  ];
}
