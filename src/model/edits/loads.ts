import { pairKey } from "../edges";
import { caseOrder, findById, type Load, type LoadCase, type Model } from "../model";
import type { ItemRef } from "../selection";
import { reviseById, reviseLoads, unusedName } from "./lists";

/** The item that a load acts on. */
export const hostOf = (load: Load): ItemRef =>
  "member" in load
    ? { list: "members", id: load.member }
    : "node" in load
      ? { list: "nodes", id: load.node }
      : { list: "edges", id: pairKey(load.nodes) };

export const isLoadOn = (load: Load, { list, id }: ItemRef): boolean =>
  hostOf(load).list === list && hostOf(load).id === id;

export const changeCase = (
  model: Model,
  id: string,
  change: (loadCase: LoadCase) => LoadCase,
): Model => ({
  ...model,
  loadCases: reviseById(model.loadCases, new Set([id]), change),
});

/** The case that takes new loads: the one on view, or the first while a combination is on view. */
export const editedCase = (model: Model, onView: string | undefined): LoadCase | undefined =>
  findById(model.loadCases, onView) ?? model.loadCases[0];

export function addLoads(model: Model, onView: string | undefined, loads: readonly Load[]): Model {
  const target = editedCase(model, onView);
  if (!target)
    return { ...model, loadCases: [{ id: unusedName("Load 1", caseOrder(model)), loads }] };
  return changeCase(model, target.id, (loadCase) => ({
    ...loadCase,
    loads: [...loadCase.loads, ...loads],
  }));
}

/** Loads have no ids, so they are named by identity. Changing one to undefined removes it. */
export function changeLoads<T extends Load>(
  model: Model,
  loads: readonly T[],
  change: (load: T) => Load | undefined,
): Model {
  const chosen = new Set<Load>(loads);
  return reviseLoads(model, (load) => (chosen.has(load) ? change(load as T) : load));
}
