import { liesInside } from "../../core/segments";
import { geometryBetween } from "../../core/structure/structure";
import { ORIGIN } from "../../core/vec3";
import { toleranceOf } from "../arrays/geometry";
import {
  endsOf,
  findById,
  nodePosition,
  placesOf,
  type Load,
  type Member,
  type Model,
} from "../model";
import { selectionOf } from "../selection";
import { pairKey } from "../edges";
import { defined, reviseLoads } from "./lists";
import { weld } from "./merge";
import { removeItems } from "./remove";
import { splitMembers } from "./split";
import { turnGlobalLoad } from "./turn-actions";

/** Leaves one member where two overlap: the first. It takes over the forces on the other. */
export function resolveOverlap(before: Model, ids: readonly string[]): Model {
  const pairIn = (model: Model) => ids.flatMap((id) => findById(model.members, id) ?? []);
  const welded = weld(before, new Set(pairIn(before).flatMap(({ nodes }) => nodes)));
  const pair = pairIn(welded);
  const nodes = [...new Set(pair.flatMap((member) => member.nodes))];
  const inside = (member: Member) =>
    nodes.filter((node) =>
      liesInside(endsOf(welded, member), nodePosition(welded, node), toleranceOf(welded)),
    );
  const model = splitMembers(welded, new Map(pair.map((member) => [member.id, inside(member)])));

  const kept = new Map<string, Member>();
  const doubles = new Map<string, [Member, Member]>();
  for (const member of model.members.filter(
    ({ id }) => ids.includes(id) || !placesOf(welded.members).has(id),
  )) {
    const first = kept.get(pairKey(member.nodes));
    if (first) doubles.set(member.id, [member, first]);
    else kept.set(pairKey(member.nodes), member);
  }
  const reloaded = reviseLoads(model, (load) => {
    const double = "member" in load && doubles.get(load.member);
    return double ? handedOver(model, load, ...double) : load;
  });
  return removeItems(reloaded, selectionOf({ members: doubles.keys() }));
}

function handedOver(model: Model, load: Load, from: Member, to: Member): Load[] {
  if (load.kind !== "point" && load.kind !== "distributed") return [];
  // The two may differ in direction and roll, so a local load is first put in global axes.
  const geometry = geometryBetween(...endsOf(model, from), from.roll);
  const global =
    load.axes === "local"
      ? turnGlobalLoad(
          { ...load, axes: "global" },
          { axes: geometry.axes, shift: ORIGIN, handedness: 1 },
          geometry,
        )
      : load;
  const isReversed = from.nodes[0] !== to.nodes[0];
  return [global].flat().map((part): Load => {
    if (part.kind === "point")
      return { ...part, member: to.id, at: isReversed ? 1 - part.at : part.at };
    if (part.kind !== "distributed") return part;
    if (!isReversed) return { ...part, member: to.id };
    return defined({
      ...part,
      member: to.id,
      values: [part.values[1], part.values[0]],
      span: part.span && [1 - part.span[1], 1 - part.span[0]],
    });
  });
}
