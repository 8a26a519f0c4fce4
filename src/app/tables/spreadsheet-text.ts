// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, a line for each row.
import Papa from "papaparse";
import type { Cell } from "./sheet";

/** An id that begins like a formula is marked as text, so that a spreadsheet will not run it. */
export const blockToText = (block: readonly (readonly Cell[])[]): string =>
  Papa.unparse(
    block.map((row) =>
      row.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(12)) : (cell ?? ""))),
    ),
    { delimiter: "\t", newline: "\n", escapeFormulae: true },
  );

/** A first row that repeats the table's own headings is left out. */
export function textToBlock(text: string, headings: readonly string[]): string[][] {
  const rows = Papa.parse<string[]>(text, { delimiter: "\t", skipEmptyLines: "greedy" }).data;
  const name = (heading = "") => heading.split(/[,(]/)[0].trim().toLowerCase();
  const hasHeadings =
    rows.length > 1 &&
    rows[0].every(
      (cell, k) => name(cell) === name(headings[k]) || (k === 0 && name(cell) === "id"),
    );
  return rows
    .slice(Number(hasHeadings))
    .map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, "")));
}
