export type Fault =
  | { kind: "mechanism"; motion: Float64Array }
  /** Its releases let it move while its nodes stand still. */
  | { kind: "loose-member"; member: number }
  | { kind: "unheld-moment"; node: number }
  | { kind: "unheld-torque"; member: number }
  /** Stable, but with stiffnesses too far apart for double precision. */
  | { kind: "ill-conditioned" }
  /** Heat, a misfit or a settlement must stretch a beam that is taken not to stretch. */
  | { kind: "forced-stretch"; member: number };

/** Why a structure cannot be solved, as facts. The layers above put it in words. */
export class StaticsFault extends Error {
  constructor(readonly fault: Fault) {
    super(fault.kind);
  }
}
