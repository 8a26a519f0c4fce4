// Elements that are drawn and split by hand.
import { sumOf } from "../../core/arrays";
import { apart, turn, type Point } from "../../core/mesh/arc";
import { TOPOLOGY } from "../../core/mesh/cells";
import { pairKey, pairsOf } from "../edges";
import { GussetError } from "../error";
import { requireWithinLimit } from "../limits";
import {
  nodePosition,
  supportAt,
  type Element,
  type Model,
  type Node,
  type Support,
} from "../model";
import { selectionOf } from "../selection";
import { quoted } from "../text";
import { divideEdges } from "./edge-settings";
import type { Insertion } from "./fragment";
import { defined, idSource, storedPoint } from "./lists";
import { withStock } from "./properties";
import { defaultSheet, ensureNodes } from "./regions";

/** A triangle or a quadrilateral. */
export function drawElement(before: Model, corners: readonly Point[]): Insertion {
  const [model, nodes] = ensureNodes(before, corners);
  const sheet = defaultSheet(model);
  const id = idSource(model.elements)();
  return {
    model: {
      ...withStock(model, sheet),
      elements: [
        ...model.elements,
        { id, kind: nodes.length === 3 ? "tri3" : "quad4", nodes, ...sheet },
      ],
    },
    selection: selectionOf({ elements: [id] }),
  };
}

const pointOf = (model: Model, id: string): Point => [
  nodePosition(model, id)[0],
  nodePosition(model, id)[1],
];

/** Each element gives way to the pieces that `piecesOf` lists. The first keeps its id, and all keep its groups. */
function replaced(
  model: Model,
  piecesOf: (element: Element) => (readonly string[])[] | undefined,
): Model {
  const nextId = idSource(model.elements);
  const offspring = new Map<string, string[]>();
  const elements = model.elements.flatMap((element) => {
    const pieces = piecesOf(element)?.map((nodes, k): Element => ({
      ...element,
      id: k === 0 ? element.id : nextId(),
      kind: nodes.length === 3 ? "tri3" : "quad4",
      nodes,
    }));
    if (pieces)
      offspring.set(
        element.id,
        pieces.map(({ id }) => id),
      );
    return pieces ?? element;
  });
  return {
    ...model,
    elements,
    groups: model.groups.map((group) =>
      group.elements
        ? { ...group, elements: group.elements.flatMap((id) => offspring.get(id) ?? id) }
        : group,
    ),
  };
}

/** Each quadrilateral becomes two triangles, along its shorter diagonal unless that one lies outside it. */
export const splitIntoTriangles = (model: Model, ids: ReadonlySet<string>): Model =>
  replaced(model, ({ id, kind, nodes: [a, b, c, d] }) => {
    if (kind !== "quad4" || !ids.has(id)) return undefined;
    const [p, q, r, s] = [a, b, c, d].map((node) => pointOf(model, node));
    const takesFirst =
      turn(p, q, r) * turn(p, r, s) > 0 &&
      (apart(p, r) <= apart(q, s) || turn(q, r, s) * turn(q, s, p) <= 0);
    return takesFirst
      ? [
          [a, b, c],
          [a, c, d],
        ]
      : [
          [a, b, d],
          [b, c, d],
        ];
  });

/** Each element becomes four. Its neighbours are cut into triangles, so that no node is left hanging on a side. */
export function splitIntoFour(model: Model, ids: ReadonlySet<string>): Model {
  requireWithinLimit("elements", model.elements.length + 3 * ids.size);
  const nextId = idSource(model.nodes);
  const added: Node[] = [];
  const nodeAmid = (corners: readonly string[]) => {
    const mean = (axis: number) =>
      sumOf(corners, (id) => nodePosition(model, id)[axis]) / corners.length;
    return added[
      added.push({ id: nextId(), at: storedPoint(model, [mean(0), mean(1), mean(2)]) }) - 1
    ].id;
  };
  const sidesOf = ({ kind, nodes }: Element) => pairsOf(nodes.slice(0, TOPOLOGY[kind].cornerCount));

  const middles = new Map<string, string>();
  const supports: Support[] = [];
  for (const pair of model.elements.filter(({ id }) => ids.has(id)).flatMap(sidesOf)) {
    if (middles.has(pairKey(pair))) continue;
    const node = nodeAmid(pair);
    middles.set(pairKey(pair), node);
    // A side that is held at both ends is held all along.
    const [first, second] = pair.map((end) => supportAt(model, end));
    const fixed =
      first?.angle === second?.angle
        ? first?.fixed?.filter((name) => second?.fixed?.includes(name))
        : undefined;
    if (fixed?.length) supports.push(defined({ node, fixed, angle: first?.angle }));
  }

  const split = replaced(model, (element) => {
    const { nodes: corners, kind, id } = element;
    const mids = sidesOf(element).map((pair) => middles.get(pairKey(pair)));
    if (mids.every((middle) => middle === undefined)) return undefined;
    if (kind !== "tri3" && kind !== "quad4")
      throw new GussetError(
        "unsuitable",
        `Element ${quoted(id)} is a ${kind}; only tri3 and quad4 can be split.`,
        { list: "elements", id },
      );
    const ring = corners.flatMap((corner, k) => [corner, mids[k] ?? []].flat());
    if (ring.length === 2 * corners.length) {
      const centre = kind === "quad4" ? [nodeAmid(corners)] : [];
      const atCorners = corners.map((corner, k) => [
        corner,
        ring[2 * k + 1],
        ...centre,
        ring.at(2 * k - 1) ?? corner,
      ]);
      return kind === "quad4" ? atCorners : [...atCorners, [ring[1], ring[3], ring[5]]];
    }
    const apex =
      kind === "quad4"
        ? nodeAmid(corners)
        : ring[ring.findIndex((node) => !corners.includes(node))];
    return pairsOf(ring)
      .filter((pair) => !pair.includes(apex))
      .map((pair) => [...pair, apex]);
  });
  const nodes = [...model.nodes, ...added];
  const { edges, loadCases, groups } = divideEdges(
    { ...model, nodes, groups: split.groups },
    middles,
  );
  return { ...split, nodes, edges, loadCases, groups, supports: [...model.supports, ...supports] };
}
