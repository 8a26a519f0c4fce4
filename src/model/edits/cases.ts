import { GussetError } from "../error";
import { caseOrder, type Combination, type Model } from "../model";
import { quoted } from "../text";
import { fromSI, METRIC } from "../units/quantities";
import { defined, reviseById, tidy, unusedName } from "./lists";
import { changeCase } from "./loads";

export const STANDARD_GRAVITY = 9.80665;

export function addCase(model: Model): Model {
  const id = unusedName(`Load ${model.loadCases.length + 1}`, caseOrder(model));
  return { ...model, loadCases: [...model.loadCases, { id, loads: [] }] };
}

export function addCombination(model: Model): Model {
  const id = unusedName(`Combination ${model.combinations.length + 1}`, caseOrder(model));
  return {
    ...model,
    combinations: [
      ...model.combinations,
      { id, factors: Object.fromEntries(model.loadCases.map((loadCase) => [loadCase.id, 1])) },
    ],
  };
}

const withFactors = (
  combination: Combination,
  change: (entries: [string, number][]) => [string, number][],
): Combination => ({
  ...combination,
  factors: Object.fromEntries(change(Object.entries(combination.factors))),
});

export function requireFreeName(name: string, taken: readonly string[]): void {
  if (name.trim() === "") throw new GussetError("invalid", "Give it a name.");
  if (taken.includes(name)) throw new GussetError("invalid", `The name ${quoted(name)} is taken.`);
}

/** Renames a load case or a combination. */
export function renameCase(model: Model, id: string, name: string): Model {
  if (name === id) return model;
  requireFreeName(name, caseOrder(model));
  const only = new Set([id]);
  return {
    ...model,
    loadCases: reviseById(model.loadCases, only, (loadCase) => ({ ...loadCase, id: name })),
    combinations: reviseById(model.combinations, only, (combination) => ({
      ...combination,
      id: name,
    })).map((combination) =>
      withFactors(combination, (entries) =>
        entries.map(([key, factor]) => [key === id ? name : key, factor]),
      ),
    ),
  };
}

export const removeCase = (model: Model, id: string): Model => ({
  ...model,
  loadCases: model.loadCases.filter((loadCase) => loadCase.id !== id),
  combinations: model.combinations
    .filter((combination) => combination.id !== id)
    .map((combination) =>
      withFactors(combination, (entries) => entries.filter(([key]) => key !== id)),
    ),
});

export const setFactor = (
  model: Model,
  combination: string,
  loadCase: string,
  factor: number,
): Model => ({
  ...model,
  combinations: reviseById(model.combinations, new Set([combination]), (item) =>
    withFactors(item, (entries) => [
      ...entries.filter(([key]) => key !== loadCase),
      ...(factor === 0 ? [] : [[loadCase, factor] as [string, number]]),
    ]),
  ),
});

export const setGravity = (
  model: Model,
  id: string,
  gravity: readonly number[] | undefined,
): Model => changeCase(model, id, (loadCase) => defined({ ...loadCase, gravity }));

export function earthGravity({ dimension, units = METRIC }: Model): number[] {
  const down = -tidy(fromSI(STANDARD_GRAVITY, "acceleration", units));
  return dimension === 2 ? [0, down] : [0, 0, down];
}

/** The envelope is over the combinations; with fewer than two, over the load cases too. */
export const envelopeCases = (model: Model): string[] =>
  (model.combinations.length > 1
    ? model.combinations
    : [...model.loadCases, ...model.combinations]
  ).map(({ id }) => id);
