import { placesOf, type Identified, type Load, type Model } from "../model";
import type { Vec3 } from "../../core/vec3";

/** Like `map` and `filter` in one, but returns the same list when nothing changed. */
export function revise<T>(
  items: readonly T[],
  change: (item: T) => T | readonly T[] | undefined,
): readonly T[] {
  const revised = items.flatMap((item) => change(item) ?? []);
  return revised.length === items.length && revised.every((item, k) => item === items[k])
    ? items
    : revised;
}

export const reviseById = <T extends Identified>(
  items: readonly T[],
  ids: ReadonlySet<string>,
  change: (item: T) => T,
): readonly T[] => revise(items, (item) => (ids.has(item.id) ? change(item) : item));

export function reviseLoads(
  model: Model,
  change: (load: Load) => Load | readonly Load[] | undefined,
): Model {
  const loadCases = revise(model.loadCases, (loadCase) => {
    const loads = revise(loadCase.loads, change);
    return loads === loadCase.loads ? loadCase : { ...loadCase, loads };
  });
  return { ...model, loadCases };
}

/** Hands out ids that the list does not have, counting on from its length. */
export function idSource(items: readonly Identified[], prefix = ""): () => string {
  const taken = placesOf(items);
  let count = items.length;
  return () => {
    while (taken.has(prefix + ++count));
    return prefix + count;
  };
}

/** "Name", or else "Name 2", "Name 3" and so on. */
export function unusedName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let count = 2; taken.includes(candidate); count++) candidate = `${name} ${count}`;
  return candidate;
}

/** Clears what arithmetic leaves in the last digits, so that 0.1 + 0.2 is stored as 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(15)) + 0;

/** A point as the file stores it. */
export const storedPoint = ({ dimension }: Pick<Model, "dimension">, point: Vec3): number[] =>
  point.slice(0, dimension).map(tidy);

/** Without the keys whose value is undefined, so that a model equals itself read back from its file. */
export const defined = <T extends object>(item: T): T =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as T;
