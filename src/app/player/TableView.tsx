import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef, type CSSProperties } from "react";
import { useStore } from "zustand";
import type { TablePanel } from "../../methods/scene/marks";
import { pointAt, uiStore } from "../state/ui";

const ROW_HEIGHT = 25;

export function TableView({ panel: { title, headings, rows, lit } }: { panel: TablePanel }) {
  const scroller = useRef<HTMLDivElement>(null);
  const pointed = useStore(uiStore, (ui) => ui.pointed);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
  });
  const current = lit?.[0];
  useEffect(() => {
    if (current !== undefined) virtual.scrollToIndex(current);
  }, [current, virtual]);

  const widths = headings.map((heading, column) =>
    rows
      .slice(0, 200)
      .reduce((most, { cells }) => Math.max(most, cells[column].length), heading.length),
  );
  const style = {
    "--columns": widths
      .map((width) => `minmax(${Math.min(width, 9) + 2.5}ch, ${Math.min(width, 40) + 2.5}ch)`)
      .join(" "),
    height: virtual.getTotalSize(),
  } as CSSProperties;
  return (
    <div
      className="scene-table"
      ref={scroller}
      tabIndex={0}
      role="table"
      aria-label={title}
      aria-rowcount={rows.length + 1}
      onPointerLeave={() => pointAt()}
    >
      <div style={style} role="rowgroup">
        <div role="row" className="headings">
          {headings.map((heading) => (
            <span key={heading} role="columnheader">
              {heading}
            </span>
          ))}
        </div>
        {virtual.getVirtualItems().map(({ index, start }) => {
          const { cells, on, items = [] } = rows[index];
          const wanted = on && pointed[on];
          const isLit =
            index === current ||
            (wanted?.length === 1 ? Array.from(items).includes(wanted[0]) : wanted === items);
          return (
            <div
              key={index}
              role="row"
              aria-rowindex={index + 2}
              className={isLit ? "lit" : undefined}
              style={{ top: start }}
              onPointerEnter={() => pointAt(on && { [on]: items })}
            >
              {cells.map((cell, column) => (
                <span key={column} role="cell" title={cell.length > 9 ? cell : undefined}>
                  {cell}
                </span>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
