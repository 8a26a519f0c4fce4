import { range } from "../../core/arrays";
import type { Model } from "../../model/model";
import { Sketch } from "../../model/sketch";

/** Has one of everything that the formula must be corrected for. */
export function hingedFrame(): Model {
  const sketch = new Sketch();
  sketch.beams([0, 0], [0, 4], [0, 8], [6, 8], [6, 4], [6, 0]);
  sketch.beams([0, 4], [6, 4]);
  const hinged = { releases: { end: ["rz" as const] } };
  sketch.path(
    "beam",
    [
      [6, 4],
      [11, 4],
    ],
    hinged,
  );
  sketch.path(
    "beam",
    [
      [11, 0],
      [11, 4],
    ],
    hinged,
  );
  sketch.bars([6, 8], [11, 4]);
  return sketch.support("fixed", [0, 0], [11, 0]).support("pin", [6, 0]).finish("Hinged frame");
}

export function crossBracedGirder(): Model {
  const sketch = new Sketch();
  for (const panel of range(4)) {
    const [left, right] = [3 * panel, 3 * panel + 3];
    sketch.bars([left, 0], [right, 0], [right, 3], [left, 3], [left, 0], [right, 3]);
    sketch.bars([left, 3], [right, 0]);
  }
  return sketch
    .support("pin", [0, 0])
    .support("roller", [6, 0], [12, 0])
    .finish("Cross-braced girder");
}

/** A hexagon whose three diagonals pass through one point, beside a braced panel. */
export function hexagonTruss(): Model {
  const sketch = new Sketch();
  const corners = [
    [2, 0],
    [6, 0],
    [8, 3],
    [6, 6],
    [2, 6],
    [0, 3],
  ];
  sketch.bars(...corners, corners[0]);
  for (const k of range(3)) sketch.bars(corners[k], corners[k + 3]);
  sketch.bars([6, 0], [12, 0], [12, 6], [6, 6]);
  sketch.bars([12, 0], [8, 3], [12, 6]);
  sketch.bars([6, 0], [6, 6]);
  return sketch.support("pin", [2, 0]).support("roller", [12, 0]).finish("Hexagon truss");
}

/** Its three inner bars pass through one point, from wherever it is seen. */
export function bracedOctahedron(): Model {
  const sketch = new Sketch(3);
  const ring = [
    [6, 0, 4],
    [0, 4, 4],
    [-6, 0, 4],
    [0, -4, 4],
  ];
  const [foot, top] = [
    [0, 0, 0],
    [0, 0, 8],
  ];
  sketch.bars(...ring, ring[0]);
  for (const corner of ring) sketch.bars(foot, corner, top);
  sketch.bars(ring[0], ring[2]);
  sketch.bars(ring[1], ring[3]);
  sketch.bars(foot, top);
  return sketch.support("pin", foot, ring[0], ring[3]).finish("Braced octahedron");
}
