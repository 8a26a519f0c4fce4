// Workers mesh the regions. The page keeps what they send, to draw it and to name its nodes.
import type { Mesh } from "../../core/mesh/mesher";
import type { Model } from "../../model/model";
import { withMesh } from "../../model/regions/meshed";

/** Few, as the undo history would otherwise keep a mesh alive for each version. */
const MOST_KEPT = 3;
const kept = new Map<Model, Model>();

/** Returns the model as analysis saw it. */
export function rememberMesh(drawn: Model, mesh: Mesh | undefined): Model {
  if (!mesh && drawn.regions.length > 0) return drawn;
  const whole = kept.get(drawn) ?? withMesh(drawn, mesh);
  kept.delete(drawn);
  kept.set(drawn, whole);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  return whole;
}

/** The model with its regions meshed, once a worker has meshed them. */
export const wholeOf = (drawn: Model): Model => kept.get(drawn) ?? drawn;
