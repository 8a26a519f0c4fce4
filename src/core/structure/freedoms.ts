import { orthonormalise } from "../linalg/dense";
import { GLOBAL_AXES, toGlobal, toLocal, toVec3, vec3At, type Axes, type Vec3 } from "../vec3";
import { BENDING_PLANES, modesOf, releasesOf, TORQUE } from "./member";
import { memberGeometry, RX, SLOTS, supportAxes, type Structure } from "./structure";

export const FIXED = -1;
/** Out of the model's plane, or a rotation that nothing holds. */
export const ABSENT = -2;

/** The unknown displacements. Slots are read in their node's own axes where it has any. */
export interface Freedoms {
  readonly count: number;
  /** For each slot, the number of its freedom, or FIXED or ABSENT. */
  readonly numberOf: Int32Array;
  readonly slotOf: Int32Array;
  /** Node `v` has the freedoms `nodeStart[v]` to `nodeStart[v + 1] - 1`. */
  readonly nodeStart: Int32Array;
  /** The axes of the triples of slots that are not global, by their first slot. */
  readonly turned: ReadonlyMap<number, Axes>;
}

export function numberFreedoms(structure: Structure): Freedoms {
  const { dimension, nodeCount, supports } = structure;
  const numberOf = new Int32Array(SLOTS * nodeCount).fill(ABSENT);
  const turned = new Map<number, Axes>();
  for (let node = 0; node < nodeCount; node++)
    numberOf.fill(0, SLOTS * node, SLOTS * node + dimension);
  for (const { node, fixed, angle } of supports) {
    for (const component of fixed) numberOf[SLOTS * node + component] = FIXED;
    if (angle !== 0) turned.set(SLOTS * node, supportAxes(angle));
  }

  heldRotations(structure).forEach((held, node) => {
    const first = SLOTS * node + RX;
    const open = [0, 1, 2].filter((k) => numberOf[first + k] !== FIXED);
    const { free, axes } = rotationFreedoms(held, open);
    for (const k of free) numberOf[first + k] = 0;
    if (axes) turned.set(first, axes);
  });

  const slots: number[] = [];
  const nodeStart = new Int32Array(nodeCount + 1);
  for (let node = 0; node < nodeCount; node++) {
    for (let slot = SLOTS * node; slot < SLOTS * (node + 1); slot++) {
      if (numberOf[slot] === 0) numberOf[slot] = slots.push(slot) - 1;
    }
    nodeStart[node + 1] = slots.length;
  }
  return { count: slots.length, numberOf, slotOf: Int32Array.from(slots), nodeStart, turned };
}

/** For each node that has any, the axes about which a member or a spring resists its turning. */
function heldRotations(structure: Structure): Map<number, Vec3[]> {
  const held = new Map<number, Vec3[]>();
  const hold = (node: number, axis: Vec3) => held.get(node)?.push(axis) ?? held.set(node, [axis]);
  structure.members.forEach((member, m) => {
    if (member.isBar) return;
    const { axes } = memberGeometry(structure, m);
    for (const mode of modesOf(releasesOf(member, structure.dimension))) {
      for (const end of [0, 1]) {
        const node = structure.memberEnds[2 * m + end];
        if (mode[TORQUE]) hold(node, axes[0]);
        for (const { moment, natural } of BENDING_PLANES)
          if (mode[natural + end]) hold(node, axes[moment - RX]);
      }
    }
  });
  for (const { node, springs } of structure.supports) {
    for (const { component } of springs)
      if (component >= RX) hold(node, GLOBAL_AXES[component - RX]);
  }
  return held;
}

const NEGLIGIBLE = 1e-7;

/**
 * Which of a node's `open` rotations are freedoms. When a skew hinge holds only part of them, the
 * node gets axes of its own, the held ones first.
 */
function rotationFreedoms(
  held: readonly Vec3[],
  open: readonly number[],
): { free: readonly number[]; axes?: Axes } {
  const touched = open.filter((k) => held.some((axis) => Math.abs(axis[k]) > NEGLIGIBLE));
  if (touched.length <= 1) return { free: touched };

  const basis: Float64Array[] = [];
  const extend = (axis: Vec3) => {
    if (basis.length === touched.length) return;
    const part = Float64Array.from(axis, (value, k) => (touched.includes(k) ? value : 0));
    if (orthonormalise(part, basis) > NEGLIGIBLE) basis.push(part);
  };
  held.forEach(extend);
  if (basis.length === touched.length) return { free: touched };

  const free = touched.slice(0, basis.length);
  GLOBAL_AXES.forEach(extend);
  const axis = (k: number) =>
    touched.includes(k) ? toVec3(basis[touched.indexOf(k)]) : GLOBAL_AXES[k];
  return { free, axes: [axis(0), axis(1), axis(2)] };
}

function turnSlots({ turned }: Freedoms, values: Float64Array, turn: typeof toLocal): Float64Array {
  const result = values.slice();
  turned.forEach((axes, first) => result.set(turn(axes, vec3At(values, first)), first));
  return result;
}

export const toNodeAxes = (freedoms: Freedoms, global: Float64Array): Float64Array =>
  turnSlots(freedoms, global, toLocal);
export const fromNodeAxes = (freedoms: Freedoms, values: Float64Array): Float64Array =>
  turnSlots(freedoms, values, toGlobal);

/** From a vector by slot to a vector by freedom. */
export function gatherFree({ slotOf }: Freedoms, bySlot: Float64Array): Float64Array {
  const free = new Float64Array(slotOf.length);
  for (let i = 0; i < free.length; i++) free[i] = bySlot[slotOf[i]];
  return free;
}

export function scatterFree({ slotOf, numberOf }: Freedoms, free: Float64Array): Float64Array {
  const bySlot = new Float64Array(numberOf.length);
  for (let i = 0; i < free.length; i++) bySlot[slotOf[i]] = free[i];
  return bySlot;
}
