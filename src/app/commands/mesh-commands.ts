import { splitIntoFour, splitIntoTriangles } from "../../model/edits/elements";
import { refineWhereWorst } from "../../model/regions/adapt";
import { NOTHING } from "../../model/selection";
import { shownAnalysis } from "../results/analysis";
import { wholeOf } from "../results/meshes";
import { currentSelection, edit, settledModel } from "../state/document";

const selectedKinds = () => {
  const { dimension, elements } = settledModel();
  const ids = currentSelection().elements;
  return dimension === 2 && ids.size > 0
    ? elements.filter(({ id }) => ids.has(id)).map(({ kind }) => kind)
    : [];
};

const currentErrors = () =>
  shownAnalysis()?.drawn === settledModel() ? shownAnalysis()?.view?.plane : undefined;

export const MESH_COMMANDS = {
  refine: {
    title: "Refine where the error is high",
    enabled: () => (currentErrors()?.error ?? 0) > 0,
    run: () =>
      edit("Refine", (model) =>
        refineWhereWorst(model, shownAnalysis()?.model ?? model, currentErrors()?.errors ?? []),
      ),
  },
  splitInFour: {
    title: "Split into four",
    enabled: () => selectedKinds().length > 0,
    run: () => edit("Split elements", (model) => splitIntoFour(model, currentSelection().elements)),
  },
  splitInTriangles: {
    title: "Split into triangles",
    enabled: () => selectedKinds().includes("quad4"),
    run: () =>
      edit("Split elements", (model) => splitIntoTriangles(model, currentSelection().elements)),
  },
  keepMesh: {
    title: "Turn regions into elements",
    enabled: () => settledModel().regions.length > 0 && wholeOf(settledModel()) !== settledModel(),
    run: () =>
      edit("Turn regions into elements", (model) => ({
        model: wholeOf(model),
        selection: NOTHING,
      })),
  },
};
