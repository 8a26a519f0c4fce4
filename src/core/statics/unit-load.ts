// One displacement, three ways: Kaveh, sections 1.3.2, 1.3.3 and 1.3.5.
import { sumOf } from "../arrays";
import { noLoading, type Loading } from "../structure/loading";
import { isRotation, sizeOf } from "../structure/structure";
import type { Trace } from "../trace";
import type { Response } from "./response";
import { solveLoading, type StiffnessSystem } from "./stiffness";
import {
  complementaryEnergy,
  externalWork,
  memberWork,
  supportWork,
  WORK_TERMS,
  type MemberWork,
} from "./work";

export interface UnitLoadAnalysis {
  readonly slot: number;
  readonly real: Response;
  readonly virtual: Response;
  readonly members: readonly MemberWork[];
  readonly springs: number;
  readonly settlements: number;
  readonly byVirtualWork: number;
  readonly byCastigliano: number;
  readonly byReciprocity: number;
}

export type UnitLoadEvent =
  | { kind: "systems"; slot: number; real: Response; virtual: Response }
  | { kind: "member"; member: number; work: MemberWork }
  | { kind: "supports"; springs: number; settlements: number }
  | { kind: "castigliano"; nudge: number; energies: readonly number[]; derivative: number }
  | { kind: "reciprocity"; ofLoads: number; imposed: number };

export const totalWork = (work: MemberWork): number => sumOf(WORK_TERMS, (term) => work[term]);

export function unitLoadAnalysis(
  system: StiffnessSystem,
  real: Response,
  slot: number,
  trace?: Trace<UnitLoadEvent>,
): UnitLoadAnalysis {
  const { structure } = system;
  const withForce = (loading: Loading, force: number) =>
    solveLoading(system, {
      ...loading,
      nodal: loading.nodal.with(slot, loading.nodal[slot] + force),
    });
  const virtual = withForce(noLoading(structure.nodeCount), 1);
  trace?.({ kind: "systems", slot, real, virtual });

  const members = structure.members.map((_, member) => {
    const work = memberWork(structure, virtual, real, member);
    trace?.({ kind: "member", member, work });
    return work;
  });
  const { springs, settlements } = supportWork(system, virtual, real);
  trace?.({ kind: "supports", springs, settlements });

  // The energy is a parabola in the force, so a central difference of any width is exact.
  const nudge =
    10 **
    Math.floor(Math.log10((real.forceScale || 1) * (isRotation(slot) ? sizeOf(structure) : 1)));
  const energies = [-nudge, nudge].map((force) =>
    complementaryEnergy(system, withForce(real.loading, force)),
  );
  const derivative = (energies[1] - energies[0]) / (2 * nudge);
  trace?.({ kind: "castigliano", nudge, energies, derivative });

  const ofLoads = externalWork(structure, real.loading, virtual);
  const imposed = sumOf(members, (work) => work.imposed) + settlements;
  trace?.({ kind: "reciprocity", ofLoads, imposed });

  const byVirtualWork = sumOf(members, totalWork) + springs + settlements;
  return {
    slot,
    real,
    virtual,
    members,
    springs,
    settlements,
    byVirtualWork,
    byCastigliano: derivative,
    byReciprocity: ofLoads + imposed,
  };
}
