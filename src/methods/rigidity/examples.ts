import { range } from "../../core/arrays";
import { Sketch } from "../../model/sketch";

/** Square panels 3 m wide. Those listed by row and column get a diagonal. */
function panels(rows: number, columns: number, braced: readonly (readonly [number, number])[]) {
  const sketch = new Sketch();
  for (const y of range(rows + 1)) sketch.bars(...range(columns + 1).map((x) => [3 * x, 3 * y]));
  for (const x of range(columns + 1)) sketch.bars(...range(rows + 1).map((y) => [3 * x, 3 * y]));
  for (const [y, x] of braced) sketch.bars([3 * x, 3 * y], [3 * x + 3, 3 * y + 3]);
  return sketch;
}

/** It has 2N − 3 bars, but one is in the wrong panel. */
export function misplacedDiagonal(count = 3) {
  const braced = range(count).flatMap((x) => (x === 1 ? [] : [[0, x] as const]));
  const sketch = panels(1, count, braced);
  sketch.bars([3, 0], [0, 3]);
  return sketch.finish("Truss with a misplaced diagonal");
}

export const looseGrid = () =>
  panels(3, 4, [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
    [2, 2],
  ])
    .support("pin", [0, 0])
    .support("roller", [12, 0])
    .finish("Grid with too few braces");

/** Two triangles and three bars, with no joint of two bars to start taking it apart from. */
function prism(apex: number) {
  const sketch = new Sketch();
  sketch.bars([0, 0], [2, 2], [0, 4], [0, 0], [8, 0], [6, apex], [8, 4], [8, 0]);
  sketch.bars([2, 2], [6, apex]);
  sketch.bars([0, 4], [8, 4]);
  return sketch;
}

export const parallelLinks = () => prism(2).finish("Two triangles on parallel bars");

export function compoundTruss() {
  const sketch = prism(1.2);
  sketch.bars([0, 4], [4, 6], [8, 4]);
  return sketch.support("pin", [0, 0]).support("roller", [8, 0]).finish("Compound truss");
}
