// Work and energy: Kaveh, section 1.3.
import { dot, sumOf } from "../arrays";
import { GAUSS_4 } from "../quadrature";
import type { Loading } from "../structure/loading";
import type { Discretised } from "../structure/discretise";
import { toNodeAxes } from "../structure/freedoms";
import { BENDING_PLANES } from "../structure/member";
import { RX, UX, type Structure } from "../structure/structure";
import { elasticLine, internalForces, memberState } from "./member-state";
import type { Response } from "./response";
import { stationsAlong } from "./stations";

/** Exact for the product of two cubics. */
const integrate = (from: number, to: number, f: (x: number) => number) =>
  (to - from) * sumOf(GAUSS_4, ({ at, weight }) => weight * f(from + at * (to - from)));

export const WORK_TERMS = ["axial", "bending", "shear", "torsion", "imposed"] as const;

/** `imposed` is the part due to heat and misfit. */
export type MemberWork = Record<(typeof WORK_TERMS)[number], number>;

/** The work of one response's internal forces through the deformations of another, in one member. */
export function memberWork(
  structure: Structure,
  forcing: Response,
  deforming: Response,
  m: number,
): MemberWork {
  const [a, b] = [forcing, deforming].map((response) => memberState(structure, response, m));
  const { compliance } = b.member;
  const work = { axial: 0, bending: 0, shear: 0, torsion: 0, imposed: 0 };
  const stations = stationsAlong([a, b], 1);
  stations.slice(1).forEach(({ x: to }, k) => {
    const from = stations[k].x;
    GAUSS_4.forEach(({ at: share, weight }) => {
      const [f, d] = [a, b].map((state) => internalForces(state, from + share * (to - from)));
      const step = weight * (to - from);
      work.axial += step * f[UX] * d[UX] * compliance.axial;
      work.torsion += step * f[RX] * d[RX] * compliance.torsion;
      work.imposed += step * f[UX] * b.loading.strain;
      BENDING_PLANES.forEach(({ force, moment }, plane) => {
        work.bending += step * f[moment] * d[moment] * compliance.bending[plane];
        work.shear += step * f[force] * d[force] * compliance.shear[plane];
        work.imposed += step * f[moment] * b.loading.curvature[plane];
      });
    });
  });
  return work;
}

/** The same for the supports: springs deform, and settlements let the reactions do work. */
export function supportWork(
  { structure, freedoms, elements, firstSpring }: Discretised,
  forcing: Response,
  deforming: Response,
): { springs: number; settlements: number } {
  let force = elements.forceStart[firstSpring];
  let springs = 0;
  for (const support of structure.supports) {
    for (const { component, stiffness } of support.springs) {
      if (!support.fixed.includes(component))
        springs += (forcing.naturalForces[force] * deforming.naturalForces[force]) / stiffness;
      force++;
    }
  }
  const reactions = toNodeAxes(freedoms, forcing.reactions);
  return {
    springs,
    settlements: -sumOf(deforming.loading.settlements, ([slot, value]) => reactions[slot] * value),
  };
}

/** U*, whose derivative by a force is the displacement along it (Castigliano's second theorem). */
export function complementaryEnergy(discretised: Discretised, response: Response): number {
  const { springs, settlements } = supportWork(discretised, response, response);
  const inMembers = sumOf(discretised.structure.members.keys(), (m) => {
    const { axial, bending, shear, torsion, imposed } = memberWork(
      discretised.structure,
      response,
      response,
      m,
    );
    return (axial + bending + shear + torsion) / 2 + imposed;
  });
  return inMembers + springs / 2 + settlements;
}

/** The work of a loading's forces through the displacements of a response with no member loads. */
export function externalWork(structure: Structure, loading: Loading, moving: Response): number {
  const onMembers = sumOf(loading.onMembers, ([m, { points, spreads }]) => {
    const line = elasticLine(memberState(structure, moving, m));
    const along = (component: number, x: number) => {
      if (component <= RX)
        return component === RX ? line.twistAt(x) : line.displacementAt(x)[component];
      const plane = BENDING_PLANES.findIndex(({ moment }) => moment === component);
      return BENDING_PLANES[plane].sign * line.turnAt(plane, x);
    };
    return (
      sumOf(points, ({ component, at, value }) => value * along(component, at)) +
      sumOf(spreads, ({ component, from, to, start, end }) =>
        integrate(
          from,
          to,
          (x) => (start + ((end - start) * (x - from)) / (to - from)) * along(component, x),
        ),
      )
    );
  });
  return dot(loading.nodal, moving.displacements) + onMembers;
}
