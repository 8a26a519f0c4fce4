// The difference between two versions of a model, found by identity, so that the worker's copy can
// follow a drag on a large model without being sent all of it again.
import { LISTS, type ListName, type Model } from "./model";

interface ListPatch {
  readonly name: ListName;
  /** So many items are kept from the start and from the end. */
  readonly head: number;
  readonly tail: number;
  /** What lies between them: all of it, or only the places that changed when the length did not. */
  readonly middle: readonly unknown[] | ReadonlyMap<number, unknown>;
}

export interface ModelPatch {
  readonly header: Omit<Model, ListName>;
  readonly lists: readonly ListPatch[];
}

export function diffModels(before: Model, after: Model): ModelPatch {
  const header = Object.fromEntries(
    Object.entries(after).filter(([key]) => !(LISTS as readonly string[]).includes(key)),
  );
  return {
    header: header as ModelPatch["header"],
    lists: LISTS.filter((name) => before[name] !== after[name]).map((name) =>
      diffList(name, before[name], after[name]),
    ),
  };
}

function diffList(
  name: ListName,
  before: readonly unknown[],
  after: readonly unknown[],
): ListPatch {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (before.length !== after.length)
    return { name, head, tail, middle: after.slice(head, after.length - tail) };

  const middle = new Map<number, unknown>();
  for (let place = head; place < after.length - tail; place++)
    if (before[place] !== after[place]) middle.set(place, after[place]);
  return { name, head, tail, middle };
}

export function applyPatch(model: Model, { header, lists }: ModelPatch): Model {
  const patched: Record<string, readonly unknown[]> = Object.fromEntries(
    LISTS.map((name) => [name, model[name]]),
  );
  for (const { name, head, tail, middle } of lists) {
    const old = patched[name];
    patched[name] =
      middle instanceof Map
        ? old.map((item, place) => middle.get(place) ?? item)
        : old.slice(0, head).concat(middle, old.slice(old.length - tail));
  }
  return { ...header, ...patched } as Model;
}
