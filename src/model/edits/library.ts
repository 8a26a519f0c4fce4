// The model's own materials and sections.
import { GussetError } from "../error";
import type { Material, Model, Section, Shape } from "../model";
import { sectionFromShape, shapeProblem } from "../sections/shapes";
import { capitalised, plural, quoted } from "../text";
import { requireFreeName } from "./cases";
import { defined, revise, reviseById, unusedName } from "./lists";

export type Library = "materials" | "sections";
const REFERENCE = { materials: "material", sections: "section" } as const;

export const changeMaterial = (model: Model, id: string, change: Partial<Material>): Model => ({
  ...model,
  materials: reviseById(model.materials, new Set([id]), (material) =>
    defined({ ...material, ...change }),
  ),
});

export const changeSection = (model: Model, id: string, change: Partial<Section>): Model => ({
  ...model,
  sections: reviseById(model.sections, new Set([id]), (section) =>
    defined({ ...section, ...change }),
  ),
});

export function setShape(model: Model, id: string, shape: Shape): Model {
  const problem = shapeProblem(shape);
  if (problem) throw new GussetError("invalid", `${capitalised(problem)}.`);
  return changeSection(model, id, sectionFromShape(id, shape));
}

/** Adds an item under the first free name like its own. It becomes the last of its list. */
export function addToLibrary(model: Model, list: Library, item: Material | Section): Model {
  return {
    ...model,
    [list]: [
      ...model[list],
      {
        ...item,
        id: unusedName(
          item.id,
          model[list].map(({ id }) => id),
        ),
      },
    ],
  };
}

export function renameInLibrary(model: Model, list: Library, id: string, name: string): Model {
  if (name === id) return model;
  requireFreeName(
    name,
    model[list].map((item) => item.id),
  );
  const key = REFERENCE[list];
  const repoint = <T extends { id: string; material?: string; section?: string }>(item: T) =>
    item[key] === id ? { ...item, [key]: name } : item;
  return {
    ...model,
    [list]: model[list].map((item) => (item.id === id ? { ...item, id: name } : item)),
    members: revise(model.members, repoint),
    elements: revise(model.elements, repoint),
    regions: revise(model.regions, repoint),
  };
}

export function usersOf(model: Model, list: Library, id: string): number {
  const users: readonly { material?: string; section?: string }[] = [
    ...model.members,
    ...model.elements,
    ...model.regions,
  ];
  return users.filter((item) => item[REFERENCE[list]] === id).length;
}

export function removeFromLibrary(model: Model, list: Library, id: string): Model {
  const users = usersOf(model, list, id);
  if (users > 0)
    throw new GussetError(
      "invalid",
      `${quoted(id)} is in use by ${plural(users, "item")}. Give them another first.`,
    );
  return { ...model, [list]: model[list].filter((item) => item.id !== id) };
}
