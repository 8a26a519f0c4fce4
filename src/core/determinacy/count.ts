// The degree of indeterminacy as an ideal truss or frame has it, and what a real one adds or loses.
import { range, sumOf } from "../arrays";
import { DisjointSets } from "../graph/disjoint-sets";
import { ABSENT, numberFreedoms } from "../structure/freedoms";
import { modesOf, releasesOf } from "../structure/member";
import { componentsIn, RX, SLOTS, type Structure } from "../structure/structure";
import {
  gammaOf,
  unifyingFunction,
  type GraphSize,
  type UnifyingFunction,
} from "./unifying-function";

export type Ground = "node" | "tree";

/** One way in which the structure differs from its ideal: `amounts[k]` is due to `items[k]`. */
export interface Correction {
  readonly kind: "bars" | "releases" | "supports" | "pins" | "bodies";
  /** Members for bars and releases; else nodes, one standing for each free body. */
  readonly items: readonly number[];
  readonly amounts: readonly number[];
  readonly total: number;
}

/** What turns γ of the graph model into the structure's degree, however γ was found. */
export interface Idealisation {
  readonly rule: UnifyingFunction;
  /** The supported nodes that the graph model joins. A truss has none: its reactions are added. */
  readonly grounded: readonly number[];
  readonly pieces: number;
  readonly corrections: readonly Correction[];
  /** The unknown displacements. */
  readonly kinematicDegree: number;
}

export function idealise(structure: Structure): Idealisation {
  const { dimension, members } = structure;
  const rule = unifyingFunction(
    dimension,
    members.some(({ isBar }) => !isBar),
  );
  const { isFrame, a, c } = rule;
  const reactions = reactionsByNode(structure, isFrame);
  const supported = [...reactions.keys()];
  const grounded = isFrame ? supported : [];
  const sets = piecesOf(structure, grounded);
  const nodes = range(structure.nodeCount);
  const pieces = nodes.filter((node) => sets.find(node) === node);
  const freeBodies = pieces.filter((node) => !grounded.length || node !== sets.find(grounded[0]));

  const freedoms = numberFreedoms(structure);
  const idleRotations = (node: number) =>
    componentsIn(dimension).filter((k) => freedoms.numberOf[SLOTS * node + k] === ABSENT).length;
  const lostForces = (m: number) => modesOf(releasesOf(members[m], dimension)).length - a;
  const ofKind = (isBar: boolean) =>
    range(members.length).filter((m) => members[m].isBar === isBar);

  const corrections = [
    correction("bars", ofKind(true), lostForces),
    correction("releases", ofKind(false), lostForces),
    correction("supports", supported, (node) => (reactions.get(node) ?? 0) - (isFrame ? c : 0)),
    correction("pins", isFrame ? nodes : [], idleRotations),
    correction("bodies", freeBodies, () => -c),
  ].filter(({ items }) => items.length > 0);
  return { rule, grounded, pieces: pieces.length, corrections, kinematicDegree: freedoms.count };
}

export const correctedDegree = ({ corrections }: Idealisation, gamma: number): number =>
  gamma + sumOf(corrections, ({ total }) => total);

export interface Count {
  readonly ideal: Idealisation;
  readonly ground: Ground;
  readonly size: Required<GraphSize>;
  /** The independent forces of each finite element: two for each node, less three that balance them. */
  readonly elementForces: readonly number[];
  readonly gamma: number;
}

export function countIndeterminacy(structure: Structure, ground: Ground): Count {
  const ideal = idealise(structure);
  const joins = Math.max(0, ideal.grounded.length - 1);
  const size = {
    members: structure.members.length + (ground === "tree" ? joins : 0),
    nodes: structure.nodeCount - (ground === "node" ? joins : 0),
    pieces: ideal.pieces,
  };
  const { kinds, start } = structure.cells;
  const elementForces = kinds.map((_, cell) => 2 * (start[cell + 1] - start[cell]) - 3);
  const gamma = gammaOf(ideal.rule, size) + sumOf(elementForces, (forces) => forces);
  return { ideal, ground, size, elementForces, gamma };
}

function correction(
  kind: Correction["kind"],
  among: readonly number[],
  amountOf: (item: number) => number,
): Correction {
  const items = among.filter((item) => amountOf(item) !== 0);
  const amounts = items.map(amountOf);
  return { kind, items, amounts, total: sumOf(amounts, (amount) => amount) };
}

/** A pin-jointed node passes no moment to its support, so a truss counts only the forces. */
function reactionsByNode({ supports }: Structure, withMoments: boolean): Map<number, number> {
  const reactions = new Map<number, number>();
  for (const { node, fixed, springs } of supports) {
    const held = [...new Set(fixed), ...springs.map(({ component }) => component)];
    const count = held.filter((component) => withMoments || component < RX).length;
    if (count > 0) reactions.set(node, count);
  }
  return reactions;
}

function piecesOf(
  { nodeCount, memberEnds, cells }: Structure,
  grounded: readonly number[],
): DisjointSets {
  const sets = new DisjointSets(nodeCount);
  for (let end = 0; end < memberEnds.length; end += 2)
    sets.join(memberEnds[end], memberEnds[end + 1]);
  for (const cell of cells.kinds.keys())
    for (let k = cells.start[cell] + 1; k < cells.start[cell + 1]; k++)
      sets.join(cells.nodes[k - 1], cells.nodes[k]);
  for (const node of grounded) sets.join(grounded[0], node);
  return sets;
}
