import { identityOrder } from "../../core/arrays";
import { edgesAt, otherEnd } from "../../core/graph/graph";
import type { Axis, MatrixPanel } from "../../methods/scene/marks";
import { memberEndsOf, memberGraphOf } from "../../model/arrays/geometry";
import type { Model } from "../../model/model";
import { denoise } from "../../model/text";
import type { Pointed } from "../state/ui";

function itemsOf({ items, start }: Axis, index: number | undefined): number[] {
  if (!items || index === undefined) return [];
  return start
    ? Array.from({ length: start[index + 1] - start[index] }, (_, k) => items[start[index] + k])
    : [items[index]];
}

/** A matrix as it is laid out on the screen, and its ties to the model. Rows and columns here are places. */
export class MatrixLayout {
  readonly rowCount: number;
  readonly columnCount: number;
  private readonly order: ArrayLike<number>;
  private readonly placeOf: Int32Array;

  constructor(readonly panel: MatrixPanel) {
    this.rowCount = panel.rows.count;
    this.columnCount = (panel.columns ?? panel.rows).count;
    this.order = panel.order ?? identityOrder(this.rowCount);
    this.placeOf = new Int32Array(this.rowCount).fill(-1);
    for (let place = 0; place < this.order.length; place++) this.placeOf[this.order[place]] = place;
  }

  forEach(visit: (row: number, column: number, value: number) => void): void {
    const isSymmetric = !this.panel.columns;
    for (const { rows, columns, values } of this.panel.entries) {
      for (let k = 0; k < rows.length; k++) {
        const row = this.placeOf[rows[k]];
        const column = isSymmetric ? this.placeOf[columns[k]] : columns[k];
        if (row < 0 || column < 0) continue;
        const value = values ? values[k] : 1;
        visit(row, column, value);
        if (isSymmetric && row !== column) visit(column, row, value);
      }
    }
  }

  /** The entries inside a window, added up; what cancels to rounding noise is zero. */
  valuesIn(top: number, left: number, rows: number, columns: number): (number | undefined)[] {
    const sums = new Array<number | undefined>(rows * columns).fill(undefined);
    const sizes = new Float64Array(rows * columns);
    this.forEach((row, column, value) => {
      if (row < top || row >= top + rows || column < left || column >= left + columns) return;
      const cell = (row - top) * columns + column - left;
      sums[cell] = (sums[cell] ?? 0) + value;
      sizes[cell] += Math.abs(value);
    });
    return sums.map((sum, cell) => sum && denoise(sum, sizes[cell]));
  }

  /** The entry nearest to a point of the plot, if one is within `reach` rows or under it. */
  entryNear(
    down: number,
    across: number,
    reach: number,
  ): { row: number; column: number } | undefined {
    let nearest: { row: number; column: number } | undefined;
    let least = Math.max(reach, 0.5);
    this.forEach((row, column) => {
      const away = Math.max(Math.abs(row + 0.5 - down), Math.abs(column + 0.5 - across));
      if (away < least) [least, nearest] = [away, { row, column }];
    });
    return nearest;
  }

  /** The rows that the step is about. */
  get lit(): number[] {
    return Array.from(this.panel.lit ?? [], (index) => this.placeOf[index]).filter(
      (place) => place >= 0,
    );
  }

  columnLabel(model: Model, place: number): string {
    return this.panel.columns
      ? labelOn(this.panel.columns, model, place, place)
      : this.rowLabel(model, place);
  }

  rowLabel(model: Model, place: number): string {
    return labelOn(this.panel.rows, model, this.order[place], place);
  }

  /** What an entry stands for: its two nodes and the members between them, or the members that two rows share. */
  itemsAt(model: Model, row: number, column: number): Pointed {
    const { rows, columns } = this.panel;
    const first = itemsOf(rows, this.order[row]);
    const second = columns ? itemsOf(columns, column) : itemsOf(rows, this.order[column]);
    if (!rows.on) return {};
    if (columns) return { ...(columns.on && { [columns.on]: second }), [rows.on]: first };
    if (rows.on !== "nodes") return { [rows.on]: first.filter((item) => second.includes(item)) };
    const graph = memberGraphOf(model);
    const members = first.flatMap((node) =>
      Array.from(edgesAt(graph, node)).filter((m) => second.includes(otherEnd(graph, m, node))),
    );
    return { nodes: [...new Set([...first, ...second])], members };
  }

  /** The rows that stand for what is pointed at. A member stands in the rows of its two nodes. */
  rowsOf(model: Model, pointed: Pointed): number[] {
    const { rows } = this.panel;
    if (!rows.on) return [];
    const ends = memberEndsOf(model);
    const viaMembers =
      rows.on === "nodes"
        ? Array.from(pointed.members ?? []).flatMap((m) => [ends[2 * m], ends[2 * m + 1]])
        : [];
    const wanted = new Set([...Array.from(pointed[rows.on] ?? []), ...viaMembers]);
    if (wanted.size === 0) return [];
    const needed = rows.on === "nodes" ? 1 : wanted.size;
    const places: number[] = [];
    for (let place = 0; place < this.order.length; place++) {
      if (itemsOf(rows, this.order[place]).filter((item) => wanted.has(item)).length >= needed)
        places.push(place);
    }
    return places;
  }
}

function labelOn(
  { labels, on, start, items }: Axis,
  model: Model,
  index: number,
  place: number,
): string {
  const isNode = on === "nodes" && items && !start && index !== undefined;
  return labels?.[index] ?? (isNode ? `node ${model.nodes[items[index]].id}` : String(place + 1));
}
