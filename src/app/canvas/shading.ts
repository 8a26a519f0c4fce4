// Fills triangles with bands of colour, pixel by pixel. For a large mesh this is many times quicker
// than a path for each band of each triangle, and leaves no seams.

/** x, y and a value for each of three corners. The whole part of a value picks the colour. */
export type Shaded = Float64Array;

export function shadeTriangle(
  pixels: Uint32Array,
  width: number,
  scale: number,
  corners: Shaded,
  colours: Uint32Array,
): void {
  const ax = scale * corners[0],
    ay = scale * corners[1],
    bx = scale * corners[3],
    by = scale * corners[4],
    cx = scale * corners[6],
    cy = scale * corners[7];
  const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  if (area === 0) return;
  const toB = corners[5] - corners[2],
    toC = corners[8] - corners[2];
  const slopeX = (toB * (cy - ay) - toC * (by - ay)) / area;
  const slopeY = (toC * (bx - ax) - toB * (cx - ax)) / area;
  const lastRow = Math.min(pixels.length / width - 1, Math.floor(Math.max(ay, by, cy) - 0.5));

  for (let row = Math.max(0, Math.ceil(Math.min(ay, by, cy) - 0.5)); row <= lastRow; row++) {
    const y = row + 0.5;
    let [left, right] = [Infinity, -Infinity];
    for (let side = 0; side < 9; side += 3) {
      const next = (side + 3) % 9;
      const from = scale * corners[side + 1],
        to = scale * corners[next + 1];
      if (from > y === to > y) continue;
      const x =
        scale * (corners[side] + ((y - from) * (corners[next] - corners[side])) / (to - from));
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
    const lastColumn = Math.min(width - 1, Math.floor(right - 0.499));
    for (let column = Math.max(0, Math.ceil(left - 0.501)); column <= lastColumn; column++) {
      const value = corners[2] + slopeX * (column + 0.5 - ax) + slopeY * (y - ay);
      pixels[row * width + column] =
        colours[Math.max(0, Math.min(colours.length - 1, Math.floor(value)))];
    }
  }
}
