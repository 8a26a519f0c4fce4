import { sumOf } from "../../core/arrays";
import { memoByIdentity } from "../../core/memo";
import type { Point } from "../../core/mesh/arc";
import {
  estimateElements,
  MeshFault,
  polygonOf,
  type Domain,
  type MeshProblem,
} from "../../core/mesh/domain";
import { meshDomain, type Mesh } from "../../core/mesh/mesher";
import { toleranceOf } from "../arrays/geometry";
import { arcBetween, edgesOf, loopsOf, pairKey, pairsOf, regionEdgesOf } from "../edges";
import { GussetError } from "../error";
import { LIMITS } from "../limits";
import { findById, placeOf, type Model } from "../model";
import { formatCount, formatNumber, quoted } from "../text";

/** Its edges are those of `regionEdgesOf`, in their order. */
export const domainOf = memoByIdentity((model: Model): Domain => {
  const edges = regionEdgesOf(model.regions);
  const points = model.regions.length > 0 ? model.nodes.map(({ at }): Point => [at[0], at[1]]) : [];
  return {
    points,
    tolerance: toleranceOf(model),
    edges: edges.map(({ id, nodes }) => ({
      from: placeOf(model.nodes, nodes[0]),
      to: placeOf(model.nodes, nodes[1]),
      degrees: arcBetween(model, nodes).degrees,
      size: findById(edgesOf(model), id)?.size,
    })),
    regions: model.regions.map((region) => ({
      kind: region.element,
      size: region.size,
      loops: loopsOf(region).map((loop) =>
        pairsOf(loop).map((pair) => {
          const edge = placeOf(edges, pairKey(pair));
          return { edge, reversed: edges[edge].nodes[0] !== pair[0] };
        }),
      ),
    })),
    finer: [
      ...points.flatMap((at, node) =>
        model.nodes[node].meshSize ? [{ at, size: model.nodes[node].meshSize }] : [],
      ),
      ...model.regions.flatMap(({ finer = [] }) => finer),
    ],
  };
});

/** For each region, its outline and its openings as polygons that follow their arcs. */
export const regionPolygons = memoByIdentity((model: Model): Point[][][] =>
  domainOf(model).regions.map(({ loops }) => loops.map((loop) => polygonOf(domainOf(model), loop))),
);

export const expectedElements = (model: Model): number =>
  sumOf(estimateElements(domainOf(model)), (count) => count);

/** Refuses sizes that would pass the limit, before any work is spent on them. */
export function requireMeshable(model: Model): void {
  const counts = estimateElements(domainOf(model));
  const total = sumOf(counts, (count) => count);
  if (!(total > LIMITS.meshed)) return;
  const { id } = model.regions[counts.indexOf(Math.max(...counts))];
  const about = formatCount(Number(total.toPrecision(2)));
  throw new GussetError(
    "too-large",
    `Region ${quoted(id)} would need about ${about} elements, and Gusset makes up to ${formatCount(LIMITS.meshed)}. Choose a larger size.`,
    { list: "regions", id },
  );
}

const PROBLEMS: Record<MeshProblem, (region: string, place: string) => string> = {
  "crosses-itself": (region, place) =>
    `The outline of ${region} crosses itself at ${place}. Move a corner to untangle it.`,
  "opening-outside": (region, place) =>
    `An opening of ${region} is not wholly inside it, and clear of the others, at ${place}. Move it or delete it.`,
  overlap: (region, place) =>
    `Another region overlaps ${region} at ${place}. Regions may share edges, but not area.`,
  "no-area": (region, place) => `An outline of ${region} encloses no area, at ${place}.`,
  coincident: (region, place) =>
    `A corner of ${region} at ${place} has a twin in the same place. Merge the two nodes.`,
  "too-thin": (region, place) =>
    `Edges of ${region} all but touch near ${place}. Move them apart, or give them a common node.`,
  "too-many": (region, place) =>
    `Meshing ${region} near ${place} would pass ${formatCount(LIMITS.meshed)} elements. Choose larger sizes there.`,
};

let last: { key: string; mesh: Mesh } | undefined;

/** The same regions give the same mesh, so a change of load or material does not mesh again. */
export function meshOf(model: Model): Mesh | undefined {
  if (model.regions.length === 0) return undefined;
  requireMeshable(model);
  const key = JSON.stringify(domainOf(model));
  try {
    if (last?.key !== key) last = { key, mesh: meshDomain(domainOf(model), 2 * LIMITS.meshed) };
    return last.mesh;
  } catch (error) {
    if (!(error instanceof MeshFault)) throw error;
    const { id } = model.regions[error.region];
    const message = PROBLEMS[error.problem](
      `region ${quoted(id)}`,
      `(${error.at.map((value) => formatNumber(Number(value.toFixed(9)))).join(", ")})`,
    );
    throw new GussetError(
      error.problem === "too-many" ? "too-large" : "invalid",
      message,
      { list: "regions", id },
      [...error.at, 0],
    );
  }
}
