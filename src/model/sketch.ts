import { toVec3 } from "../core/vec3";
import type { Dimension } from "../core/structure/structure";
import { storedPoint } from "./edits/lists";
import { defaultProperties, withStock } from "./edits/properties";
import { standardSupport, type SupportKind } from "./edits/supports";
import {
  createModel,
  type Force,
  type Load,
  type Member,
  type Model,
  type Node,
  type Support,
} from "./model";
import { METRIC } from "./units/quantities";

export type Point = readonly number[];

/** Builds a steel model in kN and m from points. Points that coincide are one node. */
export class Sketch {
  private readonly nodes = new Map<string, Node>();
  private readonly members = new Map<string, Member>();
  private readonly supports = new Map<string, Support>();
  private readonly cases = new Map<string, Load[]>();
  private caseId = "Load 1";

  constructor(private readonly dimension: Dimension = 2) {}

  node(point: Point): string {
    const at = storedPoint(
      { dimension: this.dimension },
      toVec3(point.map((value) => Number(value.toFixed(12)))),
    );
    const key = at.map((value) => Math.round(value * 1e7) + 0).join();
    const node = this.nodes.get(key) ?? { id: String(this.nodes.size + 1), at };
    this.nodes.set(key, node);
    return node.id;
  }

  /** Joins each point to the next, unless they are joined already. Returns the members' ids. */
  path(kind: Member["kind"], points: readonly Point[], extra: Partial<Member> = {}): string[] {
    const ids = points.map((point) => this.node(point));
    return ids.slice(1).flatMap((to, k) => {
      const nodes = [ids[k], to] as const;
      if (nodes[0] === to) return [];
      const key = nodes.toSorted().join();
      const member = this.members.get(key) ?? {
        id: String(this.members.size + 1),
        kind,
        nodes,
        ...defaultProperties(createModel({ dimension: this.dimension }), kind),
        ...extra,
      };
      this.members.set(key, member);
      return member.id;
    });
  }

  bars(...points: Point[]): string[] {
    return this.path("bar", points);
  }

  beams(...points: Point[]): string[] {
    return this.path("beam", points);
  }

  support(kind: SupportKind, ...points: Point[]): this {
    for (const node of points.map((point) => this.node(point)))
      this.supports.set(node, standardSupport(this.dimension, node, kind));
    return this;
  }

  /** Names the case that takes the loads which follow. */
  inCase(id: string): this {
    this.caseId = id;
    return this;
  }

  load(load: Load): this {
    const loads = this.cases.get(this.caseId) ?? [];
    loads.push(load);
    this.cases.set(this.caseId, loads);
    return this;
  }

  push(point: Point, forces: Partial<Record<Force, number>>): this {
    return this.load({ kind: "node", node: this.node(point), ...forces });
  }

  /** A downward force at each point. */
  hang(weight: number, points: readonly Point[]): this {
    if (weight !== 0)
      for (const point of points)
        this.push(point, this.dimension === 2 ? { fy: -weight } : { fz: -weight });
    return this;
  }

  /** A uniform downward load on each member. */
  spread(
    weight: number,
    members: readonly string[],
    axes: "global" | "projected" = "global",
  ): this {
    const direction = this.dimension === 2 ? "y" : "z";
    if (weight !== 0)
      for (const member of members)
        this.load({ kind: "distributed", member, direction, axes, values: [-weight, -weight] });
    return this;
  }

  finish(title: string): Model {
    const members = [...this.members.values()];
    const model = createModel({
      title,
      dimension: this.dimension,
      units: METRIC,
      nodes: [...this.nodes.values()],
      members,
      supports: [...this.supports.values()],
      loadCases: [...this.cases].map(([id, loads]) => ({ id, loads })),
    });
    return [...new Map(members.map((member) => [member.section, member])).values()].reduce(
      withStock,
      model,
    );
  }
}
