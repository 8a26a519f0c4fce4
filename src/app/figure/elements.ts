// Finite elements, plain: flat in the plane, and lit from the viewer in space.
import { groupBy, range, sumOf } from "../../core/arrays";
import { memoByIdentity } from "../../core/memo";
import { freeFacets, nodesOfCell, TOPOLOGY } from "../../core/mesh/cells";
import type { Marks } from "../../methods/scene/scene";
import { cellsOf } from "../../model/arrays/geometry";
import type { Model } from "../../model/model";
import type { Ink, Path } from "../canvas/pen";
import { between, type Pixel } from "../canvas/pixel";
import { PRIORITY, type Figure } from "./figure";
import { lineInk, ROLES } from "./marks";

/** Lines closer than this would only darken the mesh. */
const LEAST_LINE_PIXELS = 4;
const DEPTH_SLICES = 200;
const SHADES = 8;

/** For each kind, its nodes in order round it. */
export const RINGS = Object.fromEntries(
  Object.entries(TOPOLOGY).map(([kind, { sides }]) => [
    kind,
    sides.flatMap(([from, , middle]) => (middle === undefined ? [from] : [from, middle])),
  ]),
);

const rimOf = memoByIdentity((model: Model) => freeFacets(cellsOf(model), model.nodes.length));

/** Screen x, screen y and nearness of each node: where it is, or where it has moved to. */
type Places = Float64Array;
const pixelOf = (places: Places, node: number): Pixel => [places[3 * node], places[3 * node + 1]];

/** Visits the elements that may be on the canvas, each with its width on it. */
export function eachElement(
  { model, view }: Figure,
  places: Places,
  visit: (cell: number, extent: number) => void,
): void {
  const { kinds, start, nodes } = cellsOf(model);
  for (let cell = 0; cell < kinds.length; cell++) {
    let left = Infinity,
      right = -Infinity,
      top = Infinity,
      bottom = -Infinity;
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      left = Math.min(left, places[3 * nodes[k]]);
      right = Math.max(right, places[3 * nodes[k]]);
      top = Math.min(top, places[3 * nodes[k] + 1]);
      bottom = Math.max(bottom, places[3 * nodes[k] + 1]);
    }
    if (right >= 0 && left <= view.size.width && bottom >= 0 && top <= view.size.height)
      visit(cell, Math.max(right - left, bottom - top));
  }
}

export function traceElement(
  { model, projected }: Figure,
  path: Path,
  cell: number,
  places = projected,
): void {
  const [kind, nodes] = [model.elements[cell].kind, nodesOfCell(cellsOf(model), cell)];
  for (const ring of TOPOLOGY[kind].dimension === 2 ? [RINGS[kind]] : TOPOLOGY[kind].faces)
    path.polygon(ring.map((k) => pixelOf(places, nodes[k])));
}

export function paintMeshLines(figure: Figure, ink: Ink, places = figure.projected): void {
  figure.pen.draw(ink, (path) =>
    eachElement(
      figure,
      places,
      (cell, extent) => extent >= 2 * LEAST_LINE_PIXELS && traceElement(figure, path, cell, places),
    ),
  );
}

export function paintRim({ pen, model, projected }: Figure, ink: Ink, places = projected): void {
  pen.draw(ink, (path) => {
    for (const { nodes } of rimOf(model))
      path.polyline(
        (nodes.length === 3 ? [nodes[0], nodes[2], nodes[1]] : nodes).map((node) =>
          pixelOf(places, node),
        ),
      );
  });
}

export function paintElements(figure: Figure): void {
  const { pen, model, palette, projected } = figure;
  if (model.elements.length === 0) return;
  if (model.dimension === 3) return paintSurfaces(figure);
  const { start, nodes } = cellsOf(model);
  const corners = new Float64Array(9);
  pen.shade([palette.sheet], (fill) =>
    eachElement(figure, projected, (cell) => {
      const ring = RINGS[model.elements[cell].kind];
      for (let k = 2; k < ring.length; k++) {
        [0, k - 1, k].forEach((place, i) => {
          corners[3 * i] = projected[3 * nodes[start[cell] + ring[place]]];
          corners[3 * i + 1] = projected[3 * nodes[start[cell] + ring[place]] + 1];
        });
        fill(corners);
      }
    }),
  );
  paintMeshLines(figure, { stroke: palette.meshLine, width: 0.8 });
  paintRim(figure, { stroke: palette.muted, width: 1.2 });
}

/** The outer faces of solids, and every shell element. */
const surfacesOf = memoByIdentity((model: Model) => {
  const cells = cellsOf(model);
  const isSolid = (cell: number) => TOPOLOGY[cells.kinds[cell]].dimension === 3;
  const shells = range(cells.kinds.length).filter((cell) => !isSolid(cell));
  return [
    ...rimOf(model)
      .filter(({ cell }) => isSolid(cell))
      .map(({ nodes }) => nodes),
    ...shells.map((cell) => RINGS[cells.kinds[cell]].map((k) => nodesOfCell(cells, cell)[k])),
  ];
});

/** Far faces first. Those of nearly one depth and one shade are painted together. */
function paintSurfaces(figure: Figure): void {
  const { pen, view, model, palette, projected, spacing } = figure;
  const faces = surfacesOf(model)
    .map((nodes) => ({
      nodes,
      nearness: sumOf(nodes, (node) => projected[3 * node + 2]) / nodes.length,
    }))
    .sort((a, b) => a.nearness - b.nearness);
  function shadeOf(nodes: readonly number[]): number {
    const [u, v] = [nodes[1], nodes[nodes.length - 1]].map((node) =>
      [0, 1, 2].map(
        (axis) =>
          (projected[3 * node + axis] - projected[3 * nodes[0] + axis]) *
          (axis === 2 ? view.scale : 1),
      ),
    );
    const normal = [
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    ];
    const lit =
      Math.abs(-0.3 * normal[0] - 0.55 * normal[1] + 0.78 * normal[2]) /
      (Math.hypot(...normal) || 1);
    return Math.round(SHADES * (1 - lit));
  }
  const perSlice = Math.ceil(faces.length / DEPTH_SLICES);
  for (let first = 0; first < faces.length; first += perSlice) {
    for (const [shade, batch] of groupBy(faces.slice(first, first + perSlice), ({ nodes }) =>
      shadeOf(nodes),
    )) {
      const fill = `color-mix(in srgb, ${palette.muted} ${(32 * shade) / SHADES}%, ${palette.sheet})`;
      pen.draw(
        { fill, stroke: spacing >= LEAST_LINE_PIXELS ? palette.muted : fill, width: 0.7 },
        (path) =>
          batch.forEach(({ nodes }) => path.polygon(nodes.map((node) => figure.node(node)))),
      );
    }
  }
}

export function middleOfElement(figure: Figure, cell: number): Pixel {
  const corners = nodesOfCell(cellsOf(figure.model), cell).subarray(
    0,
    TOPOLOGY[figure.model.elements[cell].kind].cornerCount,
  );
  return Array.from(corners, (node) => figure.node(node)).reduce((mean, corner, k) =>
    between(mean, corner, 1 / (k + 1)),
  );
}

export function paintElementMarks(figure: Figure, { role, badge }: Marks): void {
  if (figure.spacing >= 30)
    badge.forEach((text, cell) =>
      figure.remarks.labels.push({
        text: String(text),
        at: middleOfElement(figure, cell),
        otherwise: [],
        colour: figure.palette.ink,
        weight: 600,
        priority: PRIORITY.step,
      }),
    );
  const byRole = groupBy(role.keys(), (cell) => role.get(cell));
  for (const name of ROLES) {
    const ink = { fill: lineInk(figure, name).stroke, opacity: name === "current" ? 0.28 : 0.14 };
    figure.pen.draw(ink, (path) =>
      byRole.get(name)?.forEach((cell) => traceElement(figure, path, cell)),
    );
  }
}
