import type { Model } from "../model";
import { loopsOf, pairKey, pairsOf } from "../edges";
import { nodesIn, selectionOf, type Selection } from "../selection";
import { reviseLoops, withoutStrayEdges } from "./edge-settings";
import { revise, reviseLoads } from "./lists";

/** Removes the selection with all that hangs on it, and the nodes that this leaves joined to nothing. */
export function removeItems(before: Model, selection: Selection): Model {
  // An opening goes with any of its edges. A corner that goes leaves its neighbours joined.
  const model = reviseLoops(
    { ...before, regions: before.regions.filter(({ id }) => !selection.regions.has(id)) },
    (loop, isOpening) =>
      isOpening && pairsOf(loop).some((pair) => selection.edges.has(pairKey(pair)))
        ? []
        : loop.filter((id) => !selection.nodes.has(id)),
  );
  const keep = <T>(items: readonly T[], stays: (item: T) => boolean) =>
    revise(items, (item) => (stays(item) ? item : undefined));
  const stays =
    (list: "members" | "elements") => (item: { id: string; nodes: readonly string[] }) =>
      !selection[list].has(item.id) && !item.nodes.some((id) => selection.nodes.has(id));
  const members = keep(model.members, stays("members"));
  const elements = keep(model.elements, stays("elements"));

  const lost = (list: "members" | "elements") =>
    new Set(model[list].filter((item) => !stays(list)(item)).map(({ id }) => id));
  const lostMembers = lost("members");
  const lostNodes = nodesIn(
    model,
    selectionOf({
      nodes: [...selection.nodes, ...before.regions.flatMap(loopsOf).flat()],
      members: lostMembers,
      elements: lost("elements"),
    }),
  );
  for (const id of model.regions.flatMap(loopsOf).flat()) lostNodes.delete(id);
  for (const list of [members, elements])
    for (const item of list) item.nodes.forEach((id) => lostNodes.delete(id));
  const allStay = (nodes: readonly string[]) => !nodes.some((id) => lostNodes.has(id));

  const remaining: Model = {
    ...model,
    members,
    elements,
    nodes: keep(model.nodes, ({ id }) => !lostNodes.has(id)),
    supports: keep(model.supports, ({ node }) => !lostNodes.has(node)),
    masses: keep(model.masses, ({ node }) => !lostNodes.has(node)),
    annotations: keep(
      model.annotations,
      (item) =>
        !selection.annotations.has(item.id) && (item.kind === "note" || allStay(item.nodes)),
    ),
  };
  return reviseLoads(withoutStrayEdges(remaining), (load) => {
    const staysOn =
      "member" in load
        ? !lostMembers.has(load.member)
        : allStay(load.kind === "edge" ? load.nodes : [load.node]);
    return staysOn ? load : undefined;
  });
}
