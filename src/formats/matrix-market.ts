// The Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935).
import { simpleGraph } from "../core/graph/graph";
import { forEachEntry, type SymmetricMatrix } from "../core/linalg/symmetric-matrix";
import { requireWithinLimit } from "../model/limits";
import { plural, quoted } from "../model/text";
import { graphModel } from "./graph-model";
import { errorAt, integerFrom, linesOf, nextFilledLine, numberFrom, type Reading } from "./reading";

const VALUES_PER_ENTRY = new Map([
  ["pattern", 0],
  ["real", 1],
  ["double", 1],
  ["integer", 1],
  ["complex", 2],
]);
const SYMMETRIES = ["general", "symmetric", "skew-symmetric", "hermitian"];

/** The graph of a square matrix: i and j are joined when either (i, j) or (j, i) is an entry. */
export function readMatrixMarket(text: string): Reading {
  const { layout, valueCount, symmetry } = readBanner(text);
  const lines = linesOf(text, "%");
  const sizes = nextFilledLine(lines);
  if (!sizes) throw errorAt(1, "the file ends before the size of the matrix");
  const size = integerFrom(sizes.words[0], sizes.number, "the number of rows");
  const columns = integerFrom(sizes.words[1], sizes.number, "the number of columns");
  if (columns !== size)
    throw errorAt(
      sizes.number,
      `the matrix is ${size} × ${columns}, and only a square one has a graph`,
    );
  requireWithinLimit("nodes", size);

  const dense = layout === "array" ? densePlaces(size, symmetry) : undefined;
  const count = dense?.count ?? integerFrom(sizes.words[2], sizes.number, "the number of entries");
  requireWithinLimit("members", Math.floor((count - size) / (symmetry === "general" ? 2 : 1)));

  const ends: number[] = [];
  let last = sizes.number;
  for (let entry = 0; entry < count; entry++) {
    const line = nextFilledLine(lines);
    if (!line)
      throw errorAt(
        last,
        `the file ends after ${entry} of its ${plural(count, "entry", "entries")}`,
      );
    const { words, number } = line;
    const [row, column] = dense?.next() ?? [
      integerFrom(words[0], number, "the row", 1, size) - 1,
      integerFrom(words[1], number, "the column", 1, size) - 1,
    ];
    // A listed entry is part of the pattern whatever its value; a full array has only its values.
    let isEntry = !dense;
    for (let k = 0; k < valueCount; k++)
      isEntry = numberFrom(words[(dense ? 0 : 2) + k], number, "the value") !== 0 || isEntry;
    if (isEntry) ends.push(row, column);
    last = number;
  }
  const extra = nextFilledLine(lines);
  if (extra)
    throw errorAt(
      extra.number,
      `there are more entries than the ${count} that the size line gives`,
    );
  return { model: graphModel(size, simpleGraph(size, Int32Array.from(ends)).ends), warnings: [] };
}

function readBanner(text: string) {
  const [banner, object, layout, field, symmetry] = text
    .slice(0, 1000)
    .trimStart()
    .split("\n")[0]
    .toLowerCase()
    .trim()
    .split(/\s+/);
  if (!/^%%?matrixmarket$/.test(banner) || object !== "matrix")
    throw errorAt(1, 'a Matrix Market file begins with "%%MatrixMarket matrix"');
  const valueCount = VALUES_PER_ENTRY.get(field);
  if (layout !== "coordinate" && layout !== "array")
    throw errorAt(1, `${quoted(layout ?? "")} is neither "coordinate" nor "array"`);
  if (valueCount === undefined)
    throw errorAt(1, `${quoted(field ?? "")} is not a kind of value, such as "real" or "pattern"`);
  if (!SYMMETRIES.includes(symmetry))
    throw errorAt(
      1,
      `${quoted(symmetry ?? "")} is not a symmetry, such as "general" or "symmetric"`,
    );
  return { layout, valueCount, symmetry };
}

/** An array runs down its columns: all of each, or from the diagonal, or from just below it. */
function densePlaces(size: number, symmetry: string) {
  const below = Number(symmetry === "skew-symmetric");
  const top = (column: number) => (symmetry === "general" ? 0 : column + below);
  let [row, column] = [top(0), 0];
  return {
    count: symmetry === "general" ? size ** 2 : (size * (size + 1)) / 2 - below * size,
    next(): [number, number] {
      if (row === size) row = top(++column);
      return [row++, column];
    },
  };
}

export function writeMatrixMarket(matrix: SymmetricMatrix): string {
  const { size, rows } = matrix.pattern;
  const lines = [
    "%%MatrixMarket matrix coordinate real symmetric",
    `${size} ${size} ${rows.length}`,
  ];
  forEachEntry(matrix, (row, column, value) => lines.push(`${row + 1} ${column + 1} ${value}`));
  return `${lines.join("\n")}\n`;
}
