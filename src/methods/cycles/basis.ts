// What all cycle bases share: their measures, checks, result and last step.
import { accumulate } from "../../core/arrays";
import {
  areIndependent,
  bettiNumber,
  forEachOverlap,
  isClosedPath,
  totalLength,
  type Cycle,
} from "../../core/bases/cycle";
import { GussetError } from "../../model/error";
import type { Model } from "../../model/model";
import { formatCount, listOf, plural } from "../../model/text";
import type { Check, Conclusion } from "../method";
import {
  GROUND,
  show,
  type Axis,
  type Change,
  type Entries,
  type TablePanel,
  type TableRow,
} from "../scene/marks";
import { bold, say } from "../steps/sentence";
import { groundedGraphOf, outlineOf } from "./grounded-graph";

export const LONGEST_BASIS = 20_000_000;
const MOST_OVERLAP_OPERATIONS = 1e9;
const MOST_ENTRIES_SHOWN = 1_000_000;
/** More cycles than this hide each other on the drawing. The table still points at each. */
const MOST_CYCLES_DRAWN = 40;

export interface Basis {
  readonly cycles: readonly Cycle[];
  /** The entries of C Cᵗ, unless they are too many to count. */
  readonly overlapCount?: number;
  readonly overlaps?: Entries;
}

export function basisOf(model: Model, found: Iterable<Cycle>): Basis {
  const cycles: Cycle[] = [];
  let length = 0;
  for (const cycle of found) {
    cycles.push(cycle);
    if ((length += cycle.edges.length) > LONGEST_BASIS) {
      throw new GussetError(
        "too-large",
        `These cycles pass ${formatCount(LONGEST_BASIS)} members in total length, which is more than Gusset holds.`,
      );
    }
  }
  const [rows, columns]: number[][] = [[], []];
  let count = 0;
  const isCounted = forEachOverlap(
    model.members.length,
    cycles,
    MOST_OVERLAP_OPERATIONS,
    (row, column) => {
      count += row === column ? 1 : 2;
      if (count > MOST_ENTRIES_SHOWN) return;
      rows.push(row);
      columns.push(column);
    },
  );
  if (!isCounted) return { cycles };
  return {
    cycles,
    overlapCount: count,
    overlaps:
      count <= MOST_ENTRIES_SHOWN
        ? { rows: Int32Array.from(rows), columns: Int32Array.from(columns) }
        : undefined,
  };
}

export const cycleRow = (model: Model, { edges }: Cycle, index: number): TableRow => ({
  cells: [
    String(index + 1),
    String(edges.length),
    listOf(
      edges.map((edge) => model.members[edge].id),
      5,
    ),
  ],
  on: "members",
  items: edges,
});

export const cycleTable = (rows: readonly TableRow[]): TablePanel => ({
  kind: "table",
  title: "Cycles",
  headings: ["Cycle", "Length", "Members"],
  rows,
});

export function showGround(model: Model): Change[] {
  const { supported } = groundedGraphOf(model);
  return supported.length > 0 ? [show.overlay({ kind: "ground", nodes: supported })] : [];
}

function cycleAxis(cycles: readonly Cycle[]): Axis {
  const start = Int32Array.from([0, ...cycles.map(({ edges }) => edges.length)]);
  accumulate(start);
  return {
    count: cycles.length,
    on: "members",
    start,
    items: Int32Array.from(cycles.flatMap(({ edges }) => edges)),
  };
}

function conclude(model: Model, { cycles, overlapCount, overlaps }: Basis): Conclusion {
  const overlapping =
    overlapCount === undefined
      ? ""
      : say` Cycles that share a member give CCᵗ ${bold(plural(overlapCount, "entry", "entries"))}; the flexibility matrix of a rigid-jointed frame has the same pattern.`;
  const drawn = cycles.length <= MOST_CYCLES_DRAWN ? cycles : [];
  return {
    text:
      cycles.length === 0
        ? say`The members form no cycle, even through the ground: the model is a tree, and its cycle basis is empty.`
        : say`The cycle basis has ${bold(plural(cycles.length, "cycle"))}, of total length ${bold(totalLength(cycles))}.${overlapping}`,
    figures: [
      {
        name: "Cycles",
        value: cycles.length,
        meaning: "The first Betti number: members − nodes + pieces",
      },
      {
        name: "Total length",
        value: totalLength(cycles),
        meaning: "Members, counted once for each cycle that they are in",
      },
      {
        name: "Entries of CCᵗ",
        value: overlapCount ?? "too many to count",
        meaning: "Both triangles and the diagonal",
      },
    ],
    show: [
      ...showGround(model),
      ...drawn.map((cycle, group) =>
        show.overlay({ kind: "cycle", nodes: outlineOf(model, cycle), group }),
      ),
      show.panel("cycles", cycleTable(cycles.map((cycle, k) => cycleRow(model, cycle, k)))),
      ...(overlaps && cycles.length > 0
        ? [
            show.panel("overlaps", {
              kind: "matrix",
              title: "CCᵗ",
              caption: plural(overlapCount ?? 0, "entry", "entries"),
              rows: cycleAxis(cycles),
              entries: [overlaps],
            }),
          ]
        : []),
    ],
  };
}

function check(model: Model, { cycles }: Basis): Check[] {
  const { graph } = groundedGraphOf(model);
  return [
    { name: "Every cycle closes", passed: cycles.every((cycle) => isClosedPath(graph, cycle)) },
    { name: "They are as many as the Betti number", passed: cycles.length === bettiNumber(graph) },
    { name: "They are independent", passed: areIndependent(graph.edgeCount, cycles) },
  ];
}

function result(model: Model, { cycles, overlapCount }: Basis) {
  const { modelNode } = groundedGraphOf(model);
  return {
    cycles: cycles.map(({ nodes, edges }) => ({
      nodes: nodes.map((node) =>
        modelNode[node] === GROUND ? null : model.nodes[modelNode[node]].id,
      ),
      members: edges.map((edge) => model.members[edge].id),
    })),
    totalLength: totalLength(cycles),
    adjacencyEntries: overlapCount ?? null,
  };
}

/** Spread into the entry of any method whose solution is a Basis. */
export const BASIS = { check, conclude, result };
