import { Maximize, Minus, Plus } from "lucide-react";
import { useCallback, useMemo, useRef, useState, type CSSProperties, type MouseEvent } from "react";
import { useStore } from "zustand";
import { range } from "../../core/arrays";
import { clamp } from "../../core/segments";
import type { MatrixPanel, TablePanel } from "../../methods/scene/marks";
import { formatNumber } from "../../model/text";
import { Picture, type Painter } from "../canvas/Picture";
import { pointAt, uiStore } from "../state/ui";
import { IconButton } from "../ui/controls";
import { useWholeModel } from "../ui/hooks";
import { MatrixLayout } from "./matrix-layout";
import { paintRowBands, paintSparsity, type Window } from "./sparsity-plot";
import { TableView } from "./TableView";

const MOST_ROWS_AS_NUMBERS = 12;
const LEAST_SPAN = 4;

interface Props {
  layout: MatrixLayout;
  /** The rows of what is pointed at, here or on the drawing. */
  pointedRows: readonly number[];
}

function Numbers({ layout, pointedRows }: Props) {
  const model = useWholeModel();
  const { rowCount, columnCount, lit, panel } = layout;
  const values = layout.valuesIn(0, 0, rowCount, columnCount);
  const among = (rows: readonly number[], row: number, column: number) =>
    rows.includes(row) && (panel.columns !== undefined || rows.includes(column));
  return (
    <div
      className={`matrix-numbers ${columnCount === 1 ? "vector" : ""}`}
      style={{ "--rows": rowCount + 1 } as CSSProperties}
      tabIndex={0}
      onPointerLeave={() => pointAt()}
    >
      <table>
        <thead>
          <tr>
            <td />
            {range(columnCount).map((column) =>
              panel.columns && !panel.columns.labels && !panel.columns.on ? (
                <td key={column}>&nbsp;</td>
              ) : (
                <th key={column}>{layout.columnLabel(model, column)}</th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {range(rowCount).map((row) => (
            <tr key={row}>
              <th>{layout.rowLabel(model, row)}</th>
              {range(columnCount).map((column) => {
                const value = values[row * columnCount + column];
                return (
                  <td
                    key={column}
                    className={
                      among(pointedRows, row, column)
                        ? "pointed"
                        : among(lit, row, column)
                          ? "lit"
                          : undefined
                    }
                    onPointerEnter={() => pointAt(layout.itemsAt(model, row, column))}
                  >
                    {value === undefined ? "·" : formatNumber(value)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Plot({ layout, pointedRows }: Props) {
  const model = useWholeModel();
  const size = Math.max(layout.rowCount, layout.columnCount);
  const [zoom, setZoom] = useState<Window>();
  const [readout, setReadout] = useState<string>();
  const held = useRef<readonly number[]>(undefined);
  const window = useMemo(() => zoom ?? { top: 0, left: 0, span: size }, [zoom, size]);

  const show = (top: number, left: number, span: number) =>
    setZoom(
      span >= size
        ? undefined
        : { top: clamp(top, 0, size - span), left: clamp(left, 0, size - span), span },
    );
  function zoomAbout([down, across]: readonly number[], factor: number) {
    const span = clamp(window.span / factor, Math.min(size, LEAST_SPAN), size);
    show(
      window.top + down * (window.span - span),
      window.left + across * (window.span - span),
      span,
    );
  }
  /** How far down and across the plot a pointer is, from 0 to 1. */
  function sharesOf({ currentTarget, clientX, clientY }: MouseEvent) {
    const { x, y, height } = currentTarget.getBoundingClientRect();
    return [(clientY - y) / height, (clientX - x) / height];
  }
  function onPointerMove(event: MouseEvent) {
    const [down, across] = sharesOf(event);
    if (held.current)
      return show(
        held.current[0] - down * window.span,
        held.current[1] - across * window.span,
        window.span,
      );
    const entry = layout.entryNear(
      window.top + down * window.span,
      window.left + across * window.span,
      window.span / 50,
    );
    pointAt(entry && layout.itemsAt(model, entry.row, entry.column));
    const value =
      entry && layout.panel.entries[0].values && layout.valuesIn(entry.row, entry.column, 1, 1)[0];
    setReadout(
      entry &&
        `${layout.rowLabel(model, entry.row)}, ${layout.columnLabel(model, entry.column)}${value === undefined ? "" : `: ${formatNumber(value)}`}`,
    );
  }

  const paint = useCallback<Painter>(
    (pen, canvas, palette) => paintSparsity(pen, canvas, palette, layout, window),
    [layout, window],
  );
  const paintPointed = useCallback<Painter>(
    (pen, canvas, palette) => paintRowBands(pen, canvas, palette, window, pointedRows, 0.25),
    [window, pointedRows],
  );
  return (
    <div className="sparsity">
      <div
        onWheel={(event) => zoomAbout(sharesOf(event), Math.exp(-0.003 * event.deltaY))}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          held.current = sharesOf(event).map(
            (share, k) => [window.top, window.left][k] + share * window.span,
          );
        }}
        onLostPointerCapture={() => (held.current = undefined)}
        onPointerMove={onPointerMove}
        onPointerLeave={() => {
          pointAt();
          setReadout(undefined);
        }}
      >
        <Picture
          label={`Sparsity plot of ${layout.rowCount} rows${zoom ? `, ${Math.round(zoom.span)} on view` : ""}`}
          paint={paint}
        />
        <Picture
          label={`Rows pointed at: ${
            pointedRows
              .slice(0, 6)
              .map((row) => row + 1)
              .join(", ") || "none"
          }`}
          paint={paintPointed}
        />
      </div>
      <span className="zoom">
        <IconButton
          label="Zoom into the matrix"
          icon={Plus}
          onClick={() => zoomAbout([0.5, 0.5], 2)}
        />
        {zoom && (
          <IconButton
            label="Zoom out of the matrix"
            icon={Minus}
            onClick={() => zoomAbout([0.5, 0.5], 0.5)}
          />
        )}
        {zoom && (
          <IconButton
            label="Show the whole matrix"
            icon={Maximize}
            onClick={() => setZoom(undefined)}
          />
        )}
      </span>
      {readout && <output>{readout}</output>}
    </div>
  );
}

/** A long vector is listed, as a plot of it would be one thin line. */
function LongVector({ layout }: Props) {
  const model = useWholeModel();
  const panel = useMemo((): TablePanel => {
    const { on, items = [] } = layout.panel.rows;
    const rows = layout.valuesIn(0, 0, layout.rowCount, 1).map((value = 0, row) => ({
      cells: [layout.rowLabel(model, row), formatNumber(value)],
      on,
      items: [items[row]],
    }));
    return { kind: "table", title: layout.panel.title, headings: ["Row", "Value"], rows };
  }, [layout, model]);
  return <TableView panel={panel} />;
}

export function MatrixView({ panel }: { panel: MatrixPanel }) {
  const model = useWholeModel();
  const pointed = useStore(uiStore, (ui) => ui.pointed);
  const layout = useMemo(() => new MatrixLayout(panel), [panel]);
  const pointedRows = useMemo(() => layout.rowsOf(model, pointed), [layout, model, pointed]);
  const isSmall =
    Math.max(layout.rowCount, layout.columnCount) <= MOST_ROWS_AS_NUMBERS &&
    panel.entries.every(({ values }) => values);
  const View = isSmall ? Numbers : panel.columns?.count === 1 ? LongVector : Plot;
  return <View key={layout.rowCount} layout={layout} pointedRows={pointedRows} />;
}
