import { edgesOf, loopsOf } from "./edges";
import { SELECTABLE, type ItemRef, type Selectable } from "./item";
import { placesOf, type Identified, type Model } from "./model";

export { SELECTABLE, type ItemRef };

export const itemsIn = (model: Model, list: Selectable): readonly Identified[] =>
  list === "edges" ? edgesOf(model) : model[list];

export type Selection = Readonly<Record<Selectable, ReadonlySet<string>>>;

const selectionBy = (idsOf: (list: Selectable) => Iterable<string>) =>
  Object.fromEntries(
    SELECTABLE.map((list) => [list, new Set(idsOf(list))]),
  ) as unknown as Selection;

export const selectionOf = (ids: Partial<Record<Selectable, Iterable<string>>>): Selection =>
  selectionBy((list) => ids[list] ?? []);
export const NOTHING = selectionOf({});
export const selectOnly = ({ list, id }: ItemRef): Selection => selectionOf({ [list]: [id] });
export const selectAll = (model: Model): Selection =>
  selectionBy((list) => (list === "edges" ? [] : model[list].map(({ id }) => id)));
export const union = (a: Selection, b: Selection): Selection =>
  selectionBy((list) => [...a[list], ...b[list]]);
export const selectedCount = (selection: Selection): number =>
  SELECTABLE.reduce((count, list) => count + selection[list].size, 0);

export function toggled(selection: Selection, { list, id }: ItemRef): Selection {
  const ids = new Set(selection[list]);
  if (!ids.delete(id)) ids.add(id);
  return { ...selection, [list]: ids };
}

/** Drops the ids that the model no longer has. */
export function stillIn(model: Model, selection: Selection): Selection {
  const kept = selectionBy((list) =>
    [...selection[list]].filter((id) => placesOf(itemsIn(model, list)).has(id)),
  );
  return selectedCount(kept) === selectedCount(selection) ? selection : kept;
}

/** The selected nodes, and the nodes of all else that is selected. */
export function nodesIn(model: Model, selection: Selection): Set<string> {
  const nodes = new Set(selection.nodes);
  for (const list of ["members", "elements", "edges"] as const) {
    if (selection[list].size === 0) continue;
    for (const item of list === "edges" ? edgesOf(model) : model[list])
      if (selection[list].has(item.id)) item.nodes.forEach((id) => nodes.add(id));
  }
  for (const region of model.regions)
    if (selection.regions.has(region.id))
      loopsOf(region)
        .flat()
        .forEach((id) => nodes.add(id));
  return nodes;
}
