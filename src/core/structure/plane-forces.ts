import { invertInPlace, product, transposed } from "../linalg/dense";
import { turn, type Point } from "../mesh/arc";
import { TOPOLOGY } from "../mesh/cells";
import { toLocal } from "../vec3";
import type { Freedoms } from "./freedoms";
import type { NaturalElement } from "./natural-elements";
import type { PlaneElement } from "./plane-element";
import { SLOTS } from "./structure";

/**
 * The natural forces of a plane element lie along the sides between its corners, and along one
 * diagonal of a quadrilateral, as in a truss. Every further node has two, which hold it to the corners.
 */
export function naturalPlaneElement(
  element: PlaneElement,
  turned: Freedoms["turned"],
): NaturalElement {
  const { nodes, x, y } = element;
  const { cornerCount, sides } = TOPOLOGY[element.kind];
  const size = 2 * nodes.length;
  const forceCount = size - 3;
  const at = (k: number): Point => [x[k], y[k]];
  const area = (a: number, b: number, c: number) => turn(at(a), at(b), at(c));

  // The diagonal that leaves the fuller pair of triangles.
  const thinner = (k: number) =>
    Math.min(Math.abs(area(k, k + 1, k + 2)), Math.abs(area(k, k + 2, (k + 3) % 4)));
  const first = cornerCount === 4 && thinner(1) > 2 * thinner(0) ? 1 : 0;
  const bars = cornerCount === 4 ? [...sides, [first, first + 2]] : sides;

  const equilibrium = new Float64Array(forceCount * size);
  let row = 0;
  for (const [a, b] of bars) {
    const length = Math.hypot(x[b] - x[a], y[b] - y[a]);
    for (const [axis, along] of [x, y].entries()) {
      equilibrium[row + 2 * b + axis] = (along[b] - along[a]) / length;
      equilibrium[row + 2 * a + axis] = (along[a] - along[b]) / length;
    }
    row += size;
  }
  const [a, b, c] = [first, first + 1, first + 2];
  for (let k = cornerCount; k < nodes.length; k++) {
    // The node's area coordinates in three corners share a force out with no moment left over.
    const shares = [area(k, b, c), area(a, k, c), area(a, b, k)].map(
      (part) => part / area(a, b, c),
    );
    for (let axis = 0; axis < 2; axis++, row += size) {
      equilibrium[row + 2 * k + axis] = 1;
      shares.forEach((share, corner) => (equilibrium[row + 2 * (first + corner) + axis] = -share));
    }
  }

  // Each row of `unit` is a displacement with one unit deformation and no other, so k = unit K unitᵗ.
  const unit = product(
    invertInPlace(
      product(equilibrium, transposed(equilibrium, forceCount), forceCount),
      forceCount,
    ),
    equilibrium,
    forceCount,
  );
  const stiffness = product(
    product(unit, element.stiffness(), forceCount),
    transposed(unit, forceCount),
    forceCount,
  );

  const slots: number[] = [];
  nodes.forEach((node, k) => {
    slots.push(SLOTS * node, SLOTS * node + 1);
    const axes = turned.get(SLOTS * node);
    for (let entry = 2 * k; axes && entry < equilibrium.length; entry += size) {
      [equilibrium[entry], equilibrium[entry + 1]] = toLocal(axes, [
        equilibrium[entry],
        equilibrium[entry + 1],
        0,
      ]);
    }
  });
  return { slots, forceCount, equilibrium, stiffness };
}
