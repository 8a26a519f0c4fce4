import { range } from "../../core/arrays";
import { setHinges } from "../edits/hinges";
import { Sketch } from "../sketch";
import { choice, count, defineGenerator, length, load, pairs, upTo } from "./generator";

export const truss = defineGenerator(
  "Truss",
  {
    pattern: choice("Pattern", "Pratt", "Howe", "Warren", "K"),
    panels: count("Panels", 6, 2, 200),
    span: length("Span", 18),
    depth: length("Depth", 3),
    weight: load("Load at each joint", 20),
  },
  ({ pattern, panels, span, depth, weight }) => {
    const sketch = new Sketch();
    const [foot, waist, top] = [0, depth / 2, depth].map((y) => (k: number) => [
      (k * span) / panels,
      y,
    ]);
    const inner = upTo(panels).slice(1, -1);
    sketch.bars(...upTo(panels).map(foot));

    if (pattern === "Warren") {
      sketch.bars(...range(panels).map((k) => top(k + 0.5)));
      for (const k of range(panels)) sketch.bars(foot(k), top(k + 0.5), foot(k + 1));
    } else {
      sketch.bars(foot(0), ...inner.map(top), foot(panels));
      const middle = Math.floor(panels / 2);
      for (const k of inner)
        sketch.bars(foot(k), ...(pattern === "K" && k !== middle ? [waist(k)] : []), top(k));
      for (const k of inner.slice(0, -1)) {
        const [outer, towardMiddle] = k < middle ? [k, k + 1] : [k + 1, k];
        if (pattern === "Pratt") sketch.bars(top(outer), foot(towardMiddle));
        else if (pattern === "Howe") sketch.bars(foot(outer), top(towardMiddle));
        else sketch.bars(top(towardMiddle), waist(outer), foot(towardMiddle));
      }
    }
    return sketch
      .support("pin", foot(0))
      .support("roller", foot(panels))
      .hang(weight, inner.map(foot))
      .finish(`${pattern} truss`);
  },
);

export const continuousBeam = defineGenerator(
  "Continuous beam",
  {
    spans: count("Spans", 3, 1, 200),
    span: length("Each span", 6),
    ends: choice("Ends", "Pinned", "Fixed"),
    weight: load("Load", 12, "lineLoad"),
  },
  ({ spans, span, ends, weight }) => {
    const sketch = new Sketch();
    const points = upTo(spans).map((k) => [k * span, 0]);
    sketch.spread(weight, sketch.beams(...points)).support("roller", ...points);
    if (ends === "Fixed") sketch.support("fixed", points[0], points[spans]);
    else sketch.support("pin", points[0]);
    return sketch.finish("Continuous beam");
  },
);

/** Points on a circular arc over a span, from left to right, as [x, height]. */
export function arcPoints(span: number, rise: number, segments: number): number[][] {
  const radius = (span ** 2 / 4 + rise ** 2) / (2 * rise);
  const half = Math.atan2(span / 2, radius - rise);
  return upTo(segments).map((k) => {
    const angle = half * ((2 * k) / segments - 1);
    return [span / 2 + radius * Math.sin(angle), rise - radius * (1 - Math.cos(angle))];
  });
}

export const arch = defineGenerator(
  "Arch",
  {
    kind: choice("Kind", "Three-hinged", "Two-hinged", "Fixed"),
    curve: choice("Curve", "Circle", "Parabola"),
    span: length("Span", 20),
    rise: length("Rise", 6),
    segments: count("Segments a side", 6, 1, 100),
    weight: load("Load", 10, "lineLoad"),
  },
  ({ kind, curve, span, rise, segments, weight }) => {
    const sketch = new Sketch();
    const parabola = upTo(2 * segments).map((k) => [
      (k * span) / (2 * segments),
      rise * (1 - (k / segments - 1) ** 2),
    ]);
    const points = curve === "Circle" ? arcPoints(span, rise, 2 * segments) : parabola;
    const members = sketch.beams(...points);
    sketch
      .support(kind === "Fixed" ? "fixed" : "pin", points[0], points[2 * segments])
      .spread(weight, members, "projected");
    return setHinges(
      sketch.finish(`${kind} arch`),
      new Set([members[segments - 1]]),
      "end",
      kind === "Three-hinged",
    );
  },
);

export const planeFrame = defineGenerator(
  "Plane frame",
  {
    bays: count("Bays", 2, 1, 100),
    storeys: count("Storeys", 1, 1, 100),
    width: length("Bay width", 6),
    height: length("Storey height", 4),
    feet: choice("Feet", "Fixed", "Pinned"),
    weight: load("Floor load", 12, "lineLoad"),
    wind: load("Side load a floor", 10),
  },
  ({ bays, storeys, width, height, feet, weight, wind }) => {
    const sketch = new Sketch();
    const at = (bay: number, storey: number) => [bay * width, storey * height];
    for (const bay of upTo(bays)) sketch.beams(...upTo(storeys).map((storey) => at(bay, storey)));
    for (const storey of upTo(storeys).slice(1)) {
      sketch.spread(weight, sketch.beams(...upTo(bays).map((bay) => at(bay, storey))));
      if (wind !== 0) sketch.push(at(0, storey), { fx: wind });
    }
    return sketch
      .support(feet === "Fixed" ? "fixed" : "pin", ...upTo(bays).map((bay) => at(bay, 0)))
      .finish("Building frame");
  },
);

export const bracedGrid = defineGenerator(
  "Braced grid",
  {
    columns: count("Panels across", 4, 1, 200),
    rows: count("Panels up", 3, 1, 200),
    size: length("Panel size", 2),
    bracing: choice("Bracing", "First row and column", "Every panel", "Crossed", "None"),
    wind: load("Side load", 20),
  },
  ({ columns, rows, size, bracing, wind }) => {
    const sketch = new Sketch();
    const at = (column: number, row: number) => [column * size, row * size];
    for (const row of upTo(rows)) sketch.bars(...upTo(columns).map((column) => at(column, row)));
    for (const column of upTo(columns)) sketch.bars(...upTo(rows).map((row) => at(column, row)));
    for (const [column, row] of pairs(range(columns), range(rows))) {
      if (bracing === "None" || (bracing === "First row and column" && column > 0 && row > 0))
        continue;
      sketch.bars(at(column, row), at(column + 1, row + 1));
      if (bracing === "Crossed") sketch.bars(at(column + 1, row), at(column, row + 1));
    }
    if (wind !== 0) sketch.push(at(0, rows), { fx: wind });
    return sketch.support("pin", at(0, 0)).support("roller", at(columns, 0)).finish("Braced grid");
  },
);
