import { formatNumber } from "../../model/text";
import type { Size } from "../canvas/camera";
import type { Palette } from "../canvas/palette";
import type { Path, Pen } from "../canvas/pen";
import type { MatrixLayout } from "./matrix-layout";

/** The part of a matrix that is on view: its top left corner, and how many rows fit. */
export interface Window {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

const LEAST_CELL_FOR_NUMBERS = 44;

const box = (path: Path, x: number, y: number, width: number, height: number) =>
  path.polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);

/** Bands across the given rows and their columns. */
export function paintRowBands(
  pen: Pen,
  { width, height }: Size,
  palette: Palette,
  { top, left, span }: Window,
  rows: readonly number[],
  opacity: number,
): void {
  const cell = height / span;
  const thickness = Math.max(cell, 2);
  for (const isAcross of [true, false]) {
    pen.draw({ fill: palette.accent, opacity }, (path) => {
      for (const row of rows.slice(0, 400)) {
        if (isAcross) box(path, 0, (row - top) * cell, width, thickness);
        else box(path, (row - left) * cell, 0, thickness, height);
      }
    });
  }
}

export function paintSparsity(
  pen: Pen,
  size: Size,
  palette: Palette,
  layout: MatrixLayout,
  window: Window,
): void {
  const { top, left, span } = window;
  const { band, skyline, quiet, entries } = layout.panel;
  const cell = size.height / span;
  const [xOf, yOf] = [
    (column: number) => (column - left) * cell,
    (row: number) => (row - top) * cell,
  ];
  const lit = new Set(layout.lit);
  paintRowBands(pen, size, palette, window, [...lit], 0.13);

  if (skyline) {
    const first = Array.from({ length: layout.rowCount }, (_, row) => row);
    layout.forEach((row, column) => (first[row] = Math.min(first[row], column)));
    pen.draw({ fill: palette.candidate, opacity: 0.3 }, (path) =>
      first.forEach((column, row) => box(path, xOf(column), yOf(row), (row - column) * cell, cell)),
    );
  }
  if (band !== undefined) {
    const last = layout.panel.order?.length ?? layout.rowCount;
    pen.draw({ stroke: palette.accent, opacity: 0.45, dash: [4, 3] }, (path) => {
      if (last <= band + 1) return;
      path.line([xOf(band + 1), yOf(0)], [xOf(last), yOf(last - band - 1)]);
      path.line([xOf(0), yOf(band + 1)], [xOf(last - band - 1), yOf(last)]);
    });
  }

  const colour = quiet ? palette.muted : palette.ink;
  if (cell >= LEAST_CELL_FOR_NUMBERS && entries[0]?.values) {
    const [firstRow, firstColumn, count] = [Math.floor(top), Math.floor(left), Math.ceil(span) + 1];
    layout.valuesIn(firstRow, firstColumn, count, count).forEach((value, k) => {
      const at = [
        xOf(firstColumn + (k % count) + 0.5),
        yOf(firstRow + Math.floor(k / count) + 0.5),
      ] as const;
      if (value !== undefined)
        pen.text(formatNumber(value, 3), at, { colour, size: 10, weight: 400 });
    });
    return;
  }

  // Entries smaller than a pixel are gathered by pixel, so the work of painting stays bounded.
  const pitch = Math.max(cell, 1);
  const across = Math.ceil(size.height / pitch) + 2;
  const [originRow, originColumn] = cell >= 1 ? [Math.floor(top), Math.floor(left)] : [top, left];
  const marks = new Uint8Array(across * across);
  layout.forEach((row, column) => {
    const y = Math.floor(((row - originRow) * cell) / pitch + 1e-9);
    const x = Math.floor(((column - originColumn) * cell) / pitch + 1e-9);
    if (x >= 0 && y >= 0 && x < across && y < across)
      marks[y * across + x] |=
        lit.size > 0 &&
        (layout.panel.order ? lit.has(Math.max(row, column)) : lit.has(row) && lit.has(column))
          ? 2
          : 1;
  });
  const [dot, inset] = cell >= 3 ? [0.82 * cell, 0.09 * cell] : [Math.max(pitch, 1.2), 0];
  for (const isLit of [false, true]) {
    pen.draw({ fill: isLit ? palette.accent : colour, opacity: quiet ? 0.75 : 1 }, (path) =>
      marks.forEach((mark, k) => {
        if (mark > 0 && mark > 1 === isLit)
          box(
            path,
            xOf(originColumn) + (k % across) * pitch + inset,
            yOf(originRow) + Math.floor(k / across) * pitch + inset,
            dot,
            dot,
          );
      }),
    );
  }
}
