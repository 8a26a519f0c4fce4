// Planting: Kaveh, section 4.2.5.
import { entryIndex, type SymmetricMatrix } from "../linalg/symmetric-matrix";
import type { Trace } from "../trace";
import type { Discretised } from "./discretise";
import { elementAt, nodalStiffness } from "./natural-elements";

export interface PlantEvent {
  kind: "plant";
  element: number;
  slots: readonly number[];
  /** Square, row by row, in the axes of the nodes. */
  matrix: Float64Array;
}

/** K of the freedoms. The rows and columns of fixed slots are never formed. */
export function assemble(
  { elements, freedoms, pattern }: Discretised,
  trace?: Trace<PlantEvent>,
): SymmetricMatrix {
  const values = new Float64Array(pattern.rows.length);
  let room = new Float64Array(0);
  for (let e = 0; e < elements.count; e++) {
    const element = elementAt(elements, e);
    const { slots } = element;
    if (room.length < slots.length ** 2) room = new Float64Array(slots.length ** 2);
    const matrix = nodalStiffness(element, room);
    trace?.({ kind: "plant", element: e, slots, matrix });

    for (let j = 0; j < slots.length; j++) {
      const column = freedoms.numberOf[slots[j]];
      if (column < 0) continue;
      for (let i = 0; i < slots.length; i++) {
        const row = freedoms.numberOf[slots[i]];
        if (row >= column) values[entryIndex(pattern, row, column)] += matrix[i * slots.length + j];
      }
    }
  }
  return { pattern, values };
}
