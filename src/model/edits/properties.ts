import { commonMaterial } from "../materials";
import { findById, type Member, type Model } from "../model";
import { standardSection } from "../sections/standard";
import { isUS, METRIC } from "../units/quantities";
import { defined, reviseById } from "./lists";

/** Brings in the common material and standard section of these names, where the model lacks them. */
export function withStock(
  model: Model,
  { material, section }: Pick<Member, "material" | "section">,
): Model {
  const units = model.units ?? METRIC;
  const newMaterial =
    material && !findById(model.materials, material) && commonMaterial(material, units);
  const newSection =
    section && !findById(model.sections, section) && standardSection(section, units);
  return {
    ...model,
    materials: newMaterial ? [...model.materials, newMaterial] : model.materials,
    sections: newSection ? [...model.sections, newSection] : model.sections,
  };
}

/**
 * A new member is made like the last one of its kind, or else of ordinary steel. In space a beam is
 * rolled so that its depth, which lies along its y axis, stands upright.
 */
export function defaultProperties(
  model: Model,
  kind: Member["kind"],
): Pick<Member, "material" | "section" | "roll"> {
  const last = model.members.findLast(
    (member) =>
      member.kind === kind && member.material !== undefined && member.section !== undefined,
  );
  if (last) return defined({ material: last.material, section: last.section, roll: last.roll });
  const us = isUS(model.units ?? METRIC);
  const sections = us
    ? { bar: "Pipe 4 Std", beam: "W12×26" }
    : { bar: "CHS 114.3×5", beam: "IPE 300" };
  const roll = model.dimension === 3 && kind === "beam" ? 90 : undefined;
  return defined({ material: us ? "Steel A992" : "Steel", section: sections[kind], roll });
}

export function changeMembers(
  model: Model,
  ids: ReadonlySet<string>,
  change: Partial<Omit<Member, "id">>,
): Model {
  return {
    ...withStock(model, change),
    members: reviseById(model.members, ids, (member) => defined({ ...member, ...change })),
  };
}
