import { range } from "../../core/arrays";
import { liesInside, shareAlong } from "../../core/segments";
import { lerp } from "../../core/vec3";
import { toleranceOf } from "../arrays/geometry";
import { requireWithinLimit } from "../limits";
import {
  endsOf,
  itemById,
  nodePosition,
  type Load,
  type Member,
  type Model,
  type Node,
} from "../model";
import { joinPassingEdges } from "./edge-settings";
import { releasedAt, withReleases } from "./hinges";
import { defined, idSource, revise, reviseLoads, storedPoint } from "./lists";

/** A part of a member that was split, and the stretch of the original that it covers. */
interface Part {
  readonly id: string;
  readonly from: number;
  readonly to: number;
}

/**
 * Cuts members at nodes that lie on them. The first part keeps the member's id. Hinges stay at the
 * outer ends and loads stay where they were, so a split beam behaves as it did before.
 */
export function splitMembers(model: Model, cuts: ReadonlyMap<string, readonly string[]>): Model {
  const nextId = idSource(model.members);
  const partsOf = new Map<string, Part[]>();

  const members = revise(model.members, (member) => {
    const nodes = cuts.get(member.id);
    if (!nodes?.length) return member;
    const inner = nodes
      .map((node) => ({
        node,
        share: shareAlong(endsOf(model, member), nodePosition(model, node)),
      }))
      .sort((a, b) => a.share - b.share);
    const stops = [
      { node: member.nodes[0], share: 0 },
      ...inner,
      { node: member.nodes[1], share: 1 },
    ];
    const parts = range(inner.length + 1).map((k) => ({
      id: k === 0 ? member.id : nextId(),
      from: stops[k].share,
      to: stops[k + 1].share,
    }));
    partsOf.set(member.id, parts);
    return parts.map(({ id }, k): Member =>
      withReleases(
        { ...member, id, nodes: [stops[k].node, stops[k + 1].node] },
        k === 0 ? releasedAt(member, "start") : [],
        k === inner.length ? releasedAt(member, "end") : [],
      ),
    );
  });

  const groups = model.groups.map((group) =>
    group.members
      ? {
          ...group,
          members: group.members.flatMap((id) => partsOf.get(id)?.map((part) => part.id) ?? id),
        }
      : group,
  );
  return reviseLoads({ ...model, members, groups }, (load) => {
    const parts = "member" in load && partsOf.get(load.member);
    return parts ? parts.flatMap((part, k) => shareOfLoad(load, part, k === 0)) : load;
  });
}

function shareOfLoad(
  load: Extract<Load, { member: string }>,
  { id: member, from, to }: Part,
  isFirst: boolean,
): Load[] {
  const within = (share: number) =>
    Math.min(1, Math.max(0, Number(((share - from) / (to - from)).toFixed(14))));
  switch (load.kind) {
    case "point":
      return (isFirst || load.at > from) && load.at <= to
        ? [{ ...load, member, at: within(load.at) }]
        : [];
    case "distributed": {
      const [start, end] = load.span ?? [0, 1];
      const covered = [Math.max(start, from), Math.min(end, to)];
      const [first, last] = covered.map(within);
      if (last <= first) return [];
      const [a, b] = covered.map(
        (share) =>
          load.values[0] + ((load.values[1] - load.values[0]) * (share - start)) / (end - start),
      );
      return [
        defined({
          ...load,
          member,
          values: [a, b],
          span: first === 0 && last === 1 ? undefined : [first, last],
        }),
      ];
    }
    case "temperature":
      return [{ ...load, member }];
    case "misfit":
      return [{ ...load, member, length: load.length * (to - from) }];
  }
}

/** Splits each of these members at the given shares of its length. */
export function splitAtShares(
  model: Model,
  ids: ReadonlySet<string>,
  shares: readonly number[],
): Model {
  requireWithinLimit("nodes", model.nodes.length + ids.size * shares.length);
  const nextId = idSource(model.nodes);
  const tolerance = toleranceOf(model);
  const added: Node[] = [];
  const cuts = new Map<string, string[]>();
  for (const id of ids) {
    const ends = endsOf(model, itemById(model.members, id));
    const points = shares
      .map((share) => lerp(...ends, share))
      .filter((point) => liesInside(ends, point, tolerance));
    const nodes = points.map((point) => ({ id: nextId(), at: storedPoint(model, point) }));
    nodes.forEach((node) => added.push(node));
    cuts.set(
      id,
      nodes.map((node) => node.id),
    );
  }
  return splitMembers({ ...model, nodes: [...model.nodes, ...added] }, cuts);
}

export const subdivide = (model: Model, ids: ReadonlySet<string>, parts: number): Model =>
  splitAtShares(
    model,
    ids,
    range(parts - 1).map((k) => (k + 1) / parts),
  );

/** Joins a node to every member, and every edge of a region, that runs through it. */
export function joinPassingMembers(model: Model, node: string): Model {
  const [point, tolerance] = [nodePosition(model, node), toleranceOf(model)];
  const passing = model.members.filter((member) =>
    liesInside(endsOf(model, member), point, tolerance),
  );
  return splitMembers(
    joinPassingEdges(model, node),
    new Map(passing.map(({ id }) => [id, [node]])),
  );
}
