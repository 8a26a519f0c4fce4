// Members, springs and finite elements in one form. Side by side, their equilibrium blocks are the
// structure's equilibrium matrix A: nodal forces are A q, deformations are Aᵗ u, and K = A k Aᵗ.

/**
 * Element `e` has the natural forces `forceStart[e]` to `forceStart[e + 1] - 1`, and acts on the
 * slots listed from `slots[slotStart[e]]`. Its equilibrium block has a row of nodal forces for each
 * natural force, and its stiffness block k is square; both are stored row by row.
 */
export interface NaturalElements {
  readonly count: number;
  readonly forceCount: number;
  readonly slotCount: number;
  readonly forceStart: readonly number[];
  readonly slotStart: readonly number[];
  readonly slots: readonly number[];
  readonly equilibriumStart: readonly number[];
  readonly equilibrium: Float64Array;
  readonly stiffnessStart: readonly number[];
  readonly stiffness: Float64Array;
}

export interface NaturalElement {
  readonly slots: readonly number[];
  readonly forceCount: number;
  readonly equilibrium: Float64Array;
  readonly stiffness: Float64Array;
}

export function packElements(
  slotCount: number,
  elements: Iterable<NaturalElement>,
): NaturalElements {
  const [forceStart, slotStart, equilibriumStart, stiffnessStart] = [[0], [0], [0], [0]];
  const slots: number[] = [];
  let equilibrium: Float64Array = new Float64Array(256);
  let stiffness: Float64Array = new Float64Array(256);
  let count = 0;
  for (const element of elements) {
    equilibrium = placed(equilibrium, equilibriumStart[count], element.equilibrium);
    stiffness = placed(stiffness, stiffnessStart[count], element.stiffness);
    forceStart.push(forceStart[count] + element.forceCount);
    slotStart.push(slots.push(...element.slots));
    equilibriumStart.push(equilibriumStart[count] + element.equilibrium.length);
    stiffnessStart.push(stiffnessStart[count] + element.stiffness.length);
    count++;
  }
  return {
    count,
    forceCount: forceStart[count],
    slotCount,
    forceStart,
    slotStart,
    slots,
    equilibriumStart,
    equilibrium,
    stiffnessStart,
    stiffness,
  };
}

function placed(store: Float64Array, offset: number, block: Float64Array): Float64Array {
  let room = store;
  if (offset + block.length > store.length) {
    room = new Float64Array(2 * (offset + block.length));
    room.set(store);
  }
  room.set(block, offset);
  return room;
}

export function elementAt(elements: NaturalElements, e: number): NaturalElement {
  const { forceStart, slotStart, equilibriumStart, stiffnessStart } = elements;
  return {
    slots: elements.slots.slice(slotStart[e], slotStart[e + 1]),
    forceCount: forceStart[e + 1] - forceStart[e],
    equilibrium: elements.equilibrium.subarray(equilibriumStart[e], equilibriumStart[e + 1]),
    stiffness: elements.stiffness.subarray(stiffnessStart[e], stiffnessStart[e + 1]),
  };
}

/** Aᵗ u, for displacements by slot. */
export function deformationsOf(
  elements: NaturalElements,
  displacements: Float64Array,
): Float64Array {
  const { forceStart, slotStart, slots, equilibrium } = elements;
  const deformations = new Float64Array(elements.forceCount);
  for (let e = 0, entry = 0; e < elements.count; e++) {
    for (let force = forceStart[e]; force < forceStart[e + 1]; force++) {
      for (let s = slotStart[e]; s < slotStart[e + 1]; s++)
        deformations[force] += equilibrium[entry++] * displacements[slots[s]];
    }
  }
  return deformations;
}

/** A q, by slot, over the elements from `first` on. */
export function nodalForcesOf(
  elements: NaturalElements,
  forces: Float64Array,
  first = 0,
): Float64Array {
  const { forceStart, slotStart, slots, equilibrium } = elements;
  const nodal = new Float64Array(elements.slotCount);
  for (let e = first, entry = elements.equilibriumStart[first]; e < elements.count; e++) {
    for (let force = forceStart[e]; force < forceStart[e + 1]; force++) {
      for (let s = slotStart[e]; s < slotStart[e + 1]; s++)
        nodal[slots[s]] += equilibrium[entry++] * forces[force];
    }
  }
  return nodal;
}

/** k times the deformations. */
export function forcesOf(elements: NaturalElements, deformations: Float64Array): Float64Array {
  const { forceStart, stiffness } = elements;
  const forces = new Float64Array(elements.forceCount);
  for (let e = 0, entry = 0; e < elements.count; e++) {
    for (let i = forceStart[e]; i < forceStart[e + 1]; i++) {
      for (let j = forceStart[e]; j < forceStart[e + 1]; j++)
        forces[i] += stiffness[entry++] * deformations[j];
    }
  }
  return forces;
}

/** The element's square stiffness matrix on its slots, A k Aᵗ. */
export function nodalStiffness(
  { slots, forceCount, equilibrium, stiffness }: NaturalElement,
  into = new Float64Array(slots.length ** 2),
): Float64Array {
  const size = slots.length;
  into.fill(0, 0, size * size);
  for (let a = 0; a < forceCount; a++) {
    for (let j = 0; j < size; j++) {
      let force = 0;
      for (let b = 0; b < forceCount; b++)
        force += stiffness[a * forceCount + b] * equilibrium[b * size + j];
      if (force === 0) continue;
      for (let i = 0; i < size; i++) into[i * size + j] += equilibrium[a * size + i] * force;
    }
  }
  return into;
}

/** The diagonal of A k Aᵗ, for every slot, fixed ones too. */
export function stiffnessDiagonal(elements: NaturalElements): Float64Array {
  const { forceStart, slotStart, slots, equilibrium, stiffness } = elements;
  const diagonal = new Float64Array(elements.slotCount);
  for (let e = 0, entry = 0; e < elements.count; e++) {
    const [forces, size] = [forceStart[e + 1] - forceStart[e], slotStart[e + 1] - slotStart[e]];
    const block = elements.equilibriumStart[e];
    for (let a = 0; a < forces; a++) {
      for (let b = 0; b < forces; b++) {
        const k = stiffness[entry++];
        if (k === 0) continue;
        for (let s = 0; s < size; s++)
          diagonal[slots[slotStart[e] + s]] +=
            equilibrium[block + a * size + s] * k * equilibrium[block + b * size + s];
      }
    }
  }
  return diagonal;
}
