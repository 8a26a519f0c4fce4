import { prepareStiffness, solveLoading, type StiffnessEvent } from "../../core/statics/stiffness";
import { countedDegree } from "../../core/structure/discretise";
import { loadingOf } from "../../model/arrays/loadings";
import { structureOf } from "../../model/arrays/structure";
import { portalFrame } from "../../model/examples";
import { caseOrder } from "../../model/model";
import { book } from "../citations";
import { defineMethod, type Context } from "../method";
import { caseParameter, choiceParameter } from "../parameters";
import { explainingFaults } from "./faults";
import { STATICS, staticsWarnings, type StaticsSolution } from "./solution";
import { narrateStiffness, STIFFNESS_LINES } from "./stiffness-story";

export const stiffness = defineMethod({
  ...STATICS,
  id: "statics/stiffness",
  title: "Stiffness method",
  summary: "Finds the displacements that put every joint in equilibrium, and the forces from them.",
  source: book("sections 4.2 to 4.5"),
  notes: [
    "Fixed freedoms are left out of K, not given a large stiffness. A rotation that no beam or spring holds is not a freedom.",
    "K is factorised once for all cases, by a sparse Cholesky method in approximate minimum degree order. Each solution is refined until its joints balance to rounding.",
    "quad4 is the assumed-stress element of Pian and Sumihara; the other elements are isoparametric, and fully integrated.",
    "Every case and combination is solved; the steps follow one of them.",
  ],
  parameters: {
    case: caseParameter("Load case"),
    solver: choiceParameter("Solver", { sparse: "Sparse Cholesky" }),
  },
  example: portalFrame,
  pseudocode: STIFFNESS_LINES,

  run: (
    model,
    settings,
    { trace, watch, warn, progress }: Context<StiffnessEvent>,
  ): StaticsSolution =>
    explainingFaults(model, () => {
      staticsWarnings(model).forEach(warn);
      progress("Factorising the stiffness matrix");
      const system = prepareStiffness(
        watch.time("assemble", () => structureOf(model)),
        watch,
        trace,
      );
      progress("Solving the load cases");
      const responses = new Map(
        caseOrder(model).map((id) => [
          id,
          solveLoading(
            system,
            loadingOf(model, id),
            watch,
            id === settings.case ? trace : undefined,
          ),
        ]),
      );
      watch.totals.solve ??= 0;
      return {
        responses,
        shownCase: settings.case,
        degree: countedDegree(system),
        unknowns: system.freedoms.count,
      };
    }),

  narrate: (story, model, settings) => narrateStiffness(story, model, settings.case),
});
