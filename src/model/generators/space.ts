import { range } from "../../core/arrays";
import { cosSin } from "../../core/vec3";
import { Sketch, type Point } from "../sketch";
import { choice, count, defineGenerator, length, load, pairs, upTo } from "./generator";
import { arcPoints } from "./plane";

type Lattice = (i: number, j: number) => Point;

/** Members along both directions of a lattice. Returns their ids. */
const net = (
  sketch: Sketch,
  kind: "bar" | "beam",
  across: number,
  along: number,
  at: Lattice,
  extra = {},
) => [
  ...upTo(along).flatMap((j) =>
    sketch.path(
      kind,
      upTo(across).map((i) => at(i, j)),
      extra,
    ),
  ),
  ...upTo(across).flatMap((i) =>
    sketch.path(
      kind,
      upTo(along).map((j) => at(i, j)),
      extra,
    ),
  ),
];

/** The points of a lattice that are held, and the rest. */
function heldAndFree(
  across: number,
  along: number,
  at: Lattice,
  where: "Edges" | "Corners",
): [Point[], Point[]] {
  const isHeld = ([i, j]: number[]) =>
    Number(i % across === 0) + Number(j % along === 0) >= (where === "Edges" ? 1 : 2);
  const all = pairs(upTo(across), upTo(along));
  const points = (held: boolean) =>
    all.filter((place) => isHeld(place) === held).map(([i, j]) => at(i, j));
  return [points(true), points(false)];
}

export const spaceFrame = defineGenerator(
  "Space frame",
  {
    across: count("Bays along x", 3, 1, 20),
    along: count("Bays along y", 2, 1, 20),
    storeys: count("Storeys", 3, 1, 40),
    width: length("Bay width", 6),
    height: length("Storey height", 3.5),
    weight: load("Load on beams", 10, "lineLoad"),
  },
  ({ across, along, storeys, width, height, weight }) => {
    const sketch = new Sketch(3);
    const level =
      (storey: number): Lattice =>
      (i, j) => [i * width, j * width, storey * height];
    for (const [i, j] of pairs(upTo(across), upTo(along))) {
      sketch.path(
        "beam",
        upTo(storeys).map((storey) => level(storey)(i, j)),
        { section: "HEB 300" },
      );
      sketch.support("fixed", level(0)(i, j));
    }
    for (const storey of upTo(storeys).slice(1))
      sketch.spread(weight, net(sketch, "beam", across, along, level(storey)));
    return sketch.finish("Space frame");
  },
);

const onCircle = (radius: number, degrees: number, z: number): Point => [
  ...cosSin(degrees).map((value) => radius * value),
  z,
];

export const tower = defineGenerator(
  "Tower",
  {
    legs: count("Legs", 4, 3, 12),
    levels: count("Levels", 6, 1, 100),
    height: length("Height", 24),
    base: length("Base width", 6),
    top: length("Top width", 2),
    wind: load("Side load a leg", 10),
  },
  ({ legs, levels, height, base, top, wind }) => {
    const sketch = new Sketch(3);
    const at: Lattice = (leg, level) => {
      const side = base + ((top - base) * level) / levels;
      return onCircle(
        side / (2 * Math.sin(Math.PI / legs)),
        ((leg % legs) + 0.5) * (360 / legs),
        (height * level) / levels,
      );
    };
    for (const [leg, level] of pairs(range(legs), range(levels))) {
      sketch.bars(at(leg, level), at(leg, level + 1), at(leg + 1, level + 1));
      sketch.bars(at(leg + (level % 2), level), at(leg + 1 - (level % 2), level + 1));
    }
    for (const leg of range(legs - 3)) sketch.bars(at(0, levels), at(leg + 2, levels));
    for (const leg of range(legs)) if (wind !== 0) sketch.push(at(leg, levels), { fx: wind });
    return sketch.support("pin", ...range(legs).map((leg) => at(leg, 0))).finish("Tower");
  },
);

const gridInputs = (cells: number, size: number) => ({
  across: count("Cells along x", cells, 2, 120),
  along: count("Cells along y", cells, 2, 120),
  size: length("Cell size", size),
  held: choice("Supports", "Edges", "Corners"),
  weight: load("Load at each joint", 10),
});

export const singleLayerGrid = defineGenerator(
  "Single-layer grid",
  gridInputs(5, 2),
  ({ across, along, size, held, weight }) => {
    const sketch = new Sketch(3);
    const at: Lattice = (i, j) => [i * size, j * size, 0];
    net(sketch, "beam", across, along, at);
    const [supported, free] = heldAndFree(across, along, at, held);
    return sketch
      .support("pin", ...supported)
      .hang(weight, free)
      .finish("Single-layer grid");
  },
);

export const doubleLayerGrid = defineGenerator(
  "Double-layer grid",
  { ...gridInputs(5, 3), depth: length("Depth", 2) },
  ({ across, along, size, depth, held, weight }) => {
    const sketch = new Sketch(3);
    const upper: Lattice = (i, j) => [i * size, j * size, depth];
    const lower: Lattice = (i, j) => [(i + 0.5) * size, (j + 0.5) * size, 0];
    net(sketch, "bar", across, along, upper);
    net(sketch, "bar", across - 1, along - 1, lower);
    for (const [i, j] of pairs(range(across), range(along)))
      for (const [di, dj] of pairs([0, 1], [0, 1])) sketch.bars(lower(i, j), upper(i + di, j + dj));
    const [supported, free] = heldAndFree(across, along, upper, held);
    return sketch
      .support("pin", ...supported)
      .hang(weight, free)
      .finish("Double-layer grid");
  },
);

const SHELL_SECTION = { section: "CHS 114.3×5" };

export const barrelVault = defineGenerator(
  "Barrel vault",
  {
    span: length("Span", 16),
    rise: length("Rise", 5),
    bay: length("Bay length", 3),
    across: count("Segments", 8, 2, 100),
    along: count("Bays", 6, 1, 100),
    weight: load("Load at each joint", 3),
  },
  ({ span, rise, bay, across, along, weight }) => {
    const sketch = new Sketch(3);
    const arc = arcPoints(span, rise, across);
    const at: Lattice = (i, j) => [arc[i][0], j * bay, arc[i][1]];
    net(sketch, "beam", across, along, at, SHELL_SECTION);
    for (const [i, j] of pairs(range(across), range(along)))
      sketch.bars(at(i, j + ((i + j) % 2)), at(i + 1, j + 1 - ((i + j) % 2)));
    const row = (columns: number[]) => pairs(columns, upTo(along)).map(([i, j]) => at(i, j));
    return sketch
      .support("pin", ...row([0, across]))
      .hang(weight, row(upTo(across).slice(1, -1)))
      .finish("Barrel vault");
  },
);

export const dome = defineGenerator(
  "Dome",
  {
    pattern: choice("Pattern", "Schwedler", "Lamella", "Ribbed"),
    span: length("Diameter", 20),
    rise: length("Rise", 6),
    ribs: count("Ribs", 12, 3, 120),
    rings: count("Rings", 4, 1, 60),
    weight: load("Load at each joint", 5),
  },
  ({ pattern, span, rise, ribs, rings, weight }) => {
    const sketch = new Sketch(3);
    const meridian = arcPoints(span, rise, 2 * rings).slice(rings);
    const at: Lattice = (rib, ring) =>
      onCircle(
        meridian[ring][0] - span / 2,
        ((rib % ribs) + (pattern === "Lamella" ? ring / 2 : 0)) * (360 / ribs),
        meridian[ring][1],
      );
    // Without diagonals only rigid joints keep the panels in shape.
    const kind = pattern === "Ribbed" ? "beam" : "bar";
    for (const [rib, ring] of pairs(range(ribs), range(rings))) {
      sketch.path(kind, [at(rib + 1, ring), at(rib, ring), at(rib, ring + 1)], SHELL_SECTION);
      if (pattern !== "Ribbed") sketch.bars(at(rib + 1, ring), at(rib, ring + 1));
    }
    const loaded = [
      at(0, 0),
      ...pairs(range(ribs), range(rings).slice(1)).map(([rib, ring]) => at(rib, ring)),
    ];
    return sketch
      .support("pin", ...range(ribs).map((rib) => at(rib, rings)))
      .hang(weight, loaded)
      .finish(`${pattern} dome`);
  },
);
