import { range, sumOf } from "../../core/arrays";
import { signedArea, type Point } from "../../core/mesh/arc";
import { TOPOLOGY } from "../../core/mesh/cells";
import { GRADING, isInRegion } from "../../core/mesh/domain";
import { sizeField, type SizeSource } from "../../core/mesh/size-field";
import { splitIntoFour } from "../edits/elements";
import { nodePosition, type Model } from "../model";
import { regionPolygons, requireMeshable } from "./domain";

/** The worst elements are refined until they account for this share of the error (Dörfler's marking). */
const MARKED_SHARE = 0.75;
const MOST_NEW_SOURCES = 2000;

/**
 * Halves the size of the elements with the largest errors. `whole` is the meshed model and `errors`
 * has one for each of its elements. A region remembers where; an element of the model's own is split.
 */
export function refineWhereWorst(model: Model, whole: Model, errors: ArrayLike<number>): Model {
  const worstFirst = range(errors.length).sort((a, b) => errors[b] - errors[a]);
  let left = MARKED_SHARE * sumOf(worstFirst, (element) => errors[element] ** 2);
  const marked = worstFirst.filter(
    (element) => (left -= errors[element] ** 2) + errors[element] ** 2 > 0,
  );

  const sources = marked
    .filter((element) => element >= model.elements.length)
    .slice(0, MOST_NEW_SOURCES)
    .map((element): SizeSource => {
      const { kind, nodes } = whole.elements[element];
      const corners = nodes
        .slice(0, TOPOLOGY[kind].cornerCount)
        .map((id): Point => [nodePosition(whole, id)[0], nodePosition(whole, id)[1]]);
      const size =
        Math.sqrt(Math.abs(signedArea(corners)) / (corners.length === 3 ? Math.sqrt(3) / 4 : 1)) /
        2;
      const middle = (axis: number) =>
        Number(
          (sumOf(corners, (corner) => corner[axis]) / corners.length).toFixed(
            Math.min(100, Math.max(0, 3 - Math.floor(Math.log10(size)))),
          ),
        );
      return { at: [middle(0), middle(1)], size: Number(size.toPrecision(3)) };
    });

  const newField = sizeField(sources, GRADING);
  const regions = model.regions.map((region, k) => {
    const added = sources.filter(({ at }) => isInRegion(regionPolygons(model)[k], at));
    const stillNeeded =
      region.finer?.filter(({ at, size }) => newField(...at, Infinity) > size) ?? [];
    return added.length > 0 ? { ...region, finer: [...stillNeeded, ...added] } : region;
  });
  const own = new Set(
    marked
      .filter((element) => element < model.elements.length)
      .map((element) => model.elements[element].id),
  );
  const refined = own.size > 0 ? splitIntoFour({ ...model, regions }, own) : { ...model, regions };
  requireMeshable(refined);
  return refined;
}
