import { liesInside, shareAlong } from "../../core/segments";
import { distance, toVec3, type Vec3 } from "../../core/vec3";
import { toleranceOf } from "../arrays/geometry";
import { pairKey } from "../edges";
import { nodePosition, type Member, type Model } from "../model";
import { idSource, storedPoint } from "./lists";
import { defaultProperties, withStock } from "./properties";
import { joinPassingMembers } from "./split";

/** The node at a point. A new one splits every member, and every edge of a region, that runs through it. */
export function ensureNode(model: Model, point: Vec3): [Model, string] {
  const tolerance = toleranceOf(model);
  const existing = model.nodes.find(({ at }) => distance(toVec3(at), point) <= tolerance);
  if (existing) return [model, existing.id];
  const id = idSource(model.nodes)();
  return [
    joinPassingMembers(
      { ...model, nodes: [...model.nodes, { id, at: storedPoint(model, point) }] },
      id,
    ),
    id,
  ];
}

/** Makes a joint where members cross. */
export const joinAt = (model: Model, point: Vec3): Model =>
  joinPassingMembers(...ensureNode(model, point));

/** Draws a member, joined to every node on its way. Stretches that have a member already are left. */
export function drawMember(before: Model, kind: Member["kind"], from: Vec3, to: Vec3): Model {
  if (distance(from, to) <= toleranceOf(before)) return before;
  const [started, first] = ensureNode(before, from);
  const [model, last] = ensureNode(started, to);
  if (first === last) return before;

  const line = [nodePosition(model, first), nodePosition(model, last)] as const;
  const tolerance = toleranceOf(model);
  const stops = [first];
  const onTheWay = model.nodes.filter(({ at }) => liesInside(line, toVec3(at), tolerance));
  for (const { id, at } of onTheWay.sort(
    (a, b) => shareAlong(line, toVec3(a.at)) - shareAlong(line, toVec3(b.at)),
  )) {
    if (distance(toVec3(at), nodePosition(model, stops[stops.length - 1])) > tolerance)
      stops.push(id);
  }
  stops.push(last);

  const joined = new Set(
    model.members
      .filter(({ nodes }) => stops.includes(nodes[0]))
      .map(({ nodes }) => pairKey(nodes)),
  );
  const pairs = stops
    .slice(1)
    .map((stop, k) => [stops[k], stop] as const)
    .filter((pair) => !joined.has(pairKey(pair)));
  if (pairs.length === 0) return model;
  const properties = defaultProperties(model, kind);
  const nextId = idSource(model.members);
  return {
    ...withStock(model, properties),
    members: [
      ...model.members,
      ...pairs.map((nodes) => ({ id: nextId(), kind, nodes, ...properties })),
    ],
  };
}
