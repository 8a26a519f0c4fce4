import { range } from "../../core/arrays";
import { cornersOf, type Brace, type Grid } from "../../core/rigidity/grid";
import { lerp, toVec3 } from "../../core/vec3";
import type { Model } from "../../model/model";
import { show, type Change, type Look } from "../scene/marks";
import { sketch } from "./linkage-view";

const lineName = ({ rows }: Grid, vertex: number) =>
  vertex < rows ? `r${vertex + 1}` : `c${vertex - rows + 1}`;

export const showPanels = (model: Model, panels: readonly number[][], look: Look): Change =>
  sketch(
    "areas",
    panels.map((corners) => corners.map((node) => toVec3(model.nodes[node].at))),
    look,
  );

/** Beside the left edge and above the top. An area of one point shows nothing but its text. */
export function showLineNames(model: Model, grid: Grid): Change {
  const { rows, columns, nodes } = grid;
  const at = (y: number, x: number) => toVec3(model.nodes[nodes[y][x]].at);
  const left = (y: number) => lerp(at(y, 0), at(y, 1), -0.15);
  const top = (x: number) => lerp(at(rows, x), at(rows - 1, x), -0.15);
  const places = [
    ...range(rows).map((y) => [lerp(left(y), left(y + 1), 0.5)]),
    ...range(columns).map((x) => [lerp(top(x), top(x + 1), 0.5)]),
  ];
  return sketch("areas", places, { role: "done", texts: places.map((_, k) => lineName(grid, k)) });
}

export function showBracing(
  grid: Grid,
  braces: readonly Brace[],
  pieceOf: readonly number[],
  spare: readonly number[] = [],
  current?: Brace,
): Change {
  const { rows, columns } = grid;
  const isSpare = new Set(spare);
  return show.panel("bracing", {
    kind: "diagram",
    title: "Rows and columns",
    caption: "One edge a brace",
    vertices: pieceOf.map((group, k) => ({
      at: k < rows ? [(k + 0.5) / rows, 1] : [(k - rows + 0.5) / columns, 0],
      text: lineName(grid, k),
      group,
    })),
    edges: braces.map((brace) => ({
      ends: [brace.row, rows + brace.column],
      group: pieceOf[brace.row],
      role: brace === current ? "current" : isSpare.has(brace.member) ? "rejected" : undefined,
      // The second diagonal of a panel would hide the first.
      bend: isSpare.has(brace.member) ? 0.1 : 0,
    })),
  });
}

/** Any open panel can be braced. Those where a brace would join two pieces are shaded. */
export function showOffers(model: Model, grid: Grid, pieceOf: readonly number[]): Change[] {
  const { rows, columns, braces } = grid;
  const braced = new Set(braces.map(({ row, column }) => row * columns + column));
  const open = range(rows * columns)
    .filter((panel) => !braced.has(panel))
    .map((panel) => [Math.floor(panel / columns), panel % columns]);
  const helpful = open.filter(([row, column]) => pieceOf[row] !== pieceOf[rows + column]);
  return [
    showPanels(
      model,
      helpful.map(([row, column]) => cornersOf(grid, row, column)),
      { role: "candidate" },
    ),
    show.overlay({
      kind: "offers",
      areas: open.map(([row, column]) => {
        const nodes = cornersOf(grid, row, column);
        const ids = [nodes[0], nodes[2]].map((node) => model.nodes[node].id);
        return { nodes, offer: { label: "Brace the panel", edit: { kind: "add-bars", ids } } };
      }),
    }),
  ];
}
