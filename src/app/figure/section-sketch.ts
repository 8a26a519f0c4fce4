import type { Shape } from "../../model/model";
import type { Size } from "../canvas/camera";
import type { Palette } from "../canvas/palette";
import type { Path, Pen } from "../canvas/pen";
import type { Pixel } from "../canvas/pixel";
import { drawArrows } from "./arrows";

/** The corners of a shape with straight sides, as distances across and up from its middle. */
function outlineOf(shape: Exclude<Shape, { d: number }>): number[][] {
  const [y, z] = [shape.h / 2, shape.b / 2];
  if (!("tw" in shape))
    return [
      [-z, y],
      [z, y],
      [z, -y],
      [-z, -y],
    ];
  const [web, under] = [shape.tw / 2, y - shape.tf];
  if (shape.kind === "channel")
    return [
      [-z, y],
      [z, y],
      [z, under],
      [2 * web - z, under],
      [2 * web - z, -under],
      [z, -under],
      [z, -y],
      [-z, -y],
    ];
  const r = (shape.kind === "I" && shape.r) || 0;
  const upper = [
    [z, y],
    [z, under],
    ...[90, 120, 150, 180].map((angle) => [
      web + r + r * Math.cos((angle * Math.PI) / 180),
      under - r + r * Math.sin((angle * Math.PI) / 180),
    ]),
  ];
  const right = [
    ...upper,
    ...(shape.kind === "T" ? [[web, -y]] : upper.map(([u, v]) => [u, -v]).reverse()),
  ];
  return [...right, ...right.map(([u, v]) => [-u, v]).reverse()];
}

export function paintSectionSketch(
  pen: Pen,
  { width, height }: Size,
  palette: Palette,
  shape: Shape,
): void {
  const [depth, breadth] = "d" in shape ? [shape.d, shape.d] : [shape.h, shape.b];
  const scale = Math.min((height - 80) / depth, (width - 100) / breadth);
  const at = ([u, v]: readonly number[]): Pixel => [width / 2 + u * scale, height / 2 - v * scale];
  const trace = (path: Path, wall: number) =>
    "d" in shape
      ? path.circle(at([0, 0]), (shape.d / 2 - wall) * scale)
      : path.polygon(outlineOf({ ...shape, h: shape.h - 2 * wall, b: shape.b - 2 * wall }).map(at));
  pen.draw({ fill: palette.faint, stroke: palette.ink, width: 1.4 }, (path) => trace(path, 0));
  if ("t" in shape)
    pen.draw({ fill: palette.paper, stroke: palette.ink, width: 1.4 }, (path) =>
      trace(path, shape.t),
    );

  const font = { colour: palette.muted, size: 12.5, weight: 500, halo: palette.paper };
  const [right, below] = [breadth / 2 + 18 / scale, -depth / 2 - 18 / scale];
  const measure = (name: string, from: number[], to: number[]) => {
    drawArrows(
      pen,
      [
        [at(from), at(to)],
        [at(to), at(from)],
      ],
      { colour: palette.muted, width: 1, head: 6 },
    );
    pen.text(name, at(from.map((value, k) => (value + to[k]) / 2)), font);
  };
  measure("d" in shape ? "d" : "h", [right, -depth / 2], [right, depth / 2]);
  if (!("d" in shape)) measure("b", [-breadth / 2, below], [breadth / 2, below]);

  drawArrows(
    pen,
    [
      [
        [38, 44],
        [38, 20],
      ],
      [
        [38, 44],
        [16, 44],
      ],
    ],
    { colour: palette.accent, width: 1.2, head: 6 },
  );
  pen.text("y", [47, 20], { ...font, colour: palette.accent });
  pen.text("z", [16, 54], { ...font, colour: palette.accent });
}
