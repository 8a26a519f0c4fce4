import { sumOf } from "../core/arrays";
import { memoByIdentity } from "../core/memo";
import { distance } from "../core/vec3";
import { massPerLength } from "./arrays/loadings";
import { endsOf, findById, type Model } from "./model";

/** Of the members and the node masses; undefined when a member has no density. */
export const totalMass = memoByIdentity((model: Model): number | undefined => {
  const mass = sumOf(
    model.members,
    (member) => (massPerLength(model, member) ?? NaN) * distance(...endsOf(model, member)),
  );
  return Number.isNaN(mass) ? undefined : mass + sumOf(model.masses, (item) => item.mass);
});

/** The EI that every beam of a plane model shares, if there is one. */
export const commonEI = memoByIdentity((model: Model): number | undefined => {
  let shared: number | undefined;
  for (const { kind, material, section } of model.dimension === 2 ? model.members : []) {
    if (kind === "bar") continue;
    const own =
      (findById(model.materials, material)?.E ?? NaN) *
      (findById(model.sections, section)?.Iz ?? NaN);
    shared ??= own;
    if (!(Math.abs(own - shared) <= 1e-9 * shared)) return undefined;
  }
  return shared;
});
