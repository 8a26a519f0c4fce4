import { edgesAt } from "../../core/graph/graph";
import { componentsIn, geometryBetween, RX, RZ, SLOTS, UX } from "../../core/structure/structure";
import { GLOBAL_AXES, type Axes } from "../../core/vec3";
import type { StaticsView } from "../../methods/scene/statics-view";
import { memberGraphOf } from "../../model/arrays/geometry";
import { partsOfCase } from "../../model/arrays/loadings";
import { isLoadOn } from "../../model/edits/loads";
import { endsOf, placeOf } from "../../model/model";
import { itemsIn, type ItemRef } from "../../model/selection";
import { formatResult } from "../../model/text";
import { across, heading, step, times, towards, type Pixel } from "../canvas/pixel";
import { paintAction } from "./arrows";
import { PRIORITY, type Figure } from "./figure";
import { paintLoads } from "./loads";

const STUB = 42;

/** The forces on one cut: along the member beyond it, across it, and the moment round it. */
function paintCut(
  figure: Figure,
  at: Pixel,
  outward: Pixel,
  axes: Axes,
  forces: ArrayLike<number>,
  colour: string,
): void {
  const isPlane = figure.model.dimension === 2;
  // Shear is drawn from below, where loads seldom are, and the moment's value goes above.
  const below = times(across(outward), across(outward)[1] < 0 ? -1 : 1);
  for (const k of componentsIn(figure.model.dimension)) {
    const isMoment = k >= RX;
    const isAcross = !isMoment && k !== UX;
    const action = {
      at,
      axis: axes[k % 3],
      value: forces[k],
      isMoment,
      text: formatResult(Math.abs(forces[k]), 3),
      textBelow: true,
      side: isAcross ? below : isMoment && isPlane ? heading(step(outward, below, -0.9)) : outward,
      clearance: isMoment ? (isPlane ? 6 : 36) : k === UX && isPlane && forces[RZ] !== 0 ? 21 : 5,
      length: isAcross ? 30 : 26,
    };
    paintAction(figure, action, { colour, head: 7, width: 1.4 }, PRIORITY.result);
  }
}

/** A joint or a member cut free, with everything that acts on it. The view is centred on it. */
export function paintFreeBody(
  figure: Figure,
  item: ItemRef,
  caseId: string,
  { endForces: [endForces], reactions: [reactions] }: StaticsView,
): void {
  const { model, pen, palette, remarks } = figure;
  const index = placeOf(itemsIn(model, item.list), item.id);
  const axesOf = (m: number) =>
    geometryBetween(...endsOf(model, model.members[m]), model.members[m].roll).axes;
  const forcesAt = (m: number, end: number) =>
    endForces.subarray(SLOTS * (2 * m + end), SLOTS * (2 * m + end + 1));
  const stroke = (from: Pixel, to: Pixel) => {
    pen.draw({ stroke: palette.ink, width: 2.5 }, (path) => path.line(from, to));
    remarks.keepClear(from, to);
  };

  if (item.list === "members") {
    const line = figure.member(index);
    stroke(...line);
    line.forEach((at, end) =>
      paintCut(
        figure,
        at,
        heading(towards(line[1 - end], at)),
        axesOf(index),
        forcesAt(index, end),
        palette.diagram,
      ),
    );
  } else {
    const at = figure.node(index);
    for (const m of edgesAt(memberGraphOf(model), index)) {
      const end = Number(figure.ends[2 * m] !== index);
      const outward = heading(towards(at, figure.member(m)[1 - end]));
      stroke(at, step(at, outward, STUB));
      // A member pushes on its joint as hard as the joint on it, and the other way.
      paintCut(
        figure,
        step(at, outward, STUB),
        outward,
        axesOf(m),
        forcesAt(m, end).map((force) => -force),
        palette.diagram,
      );
    }
    pen.draw({ fill: palette.ink }, (path) => path.circle(at, 4.5));
    for (const k of componentsIn(model.dimension)) {
      const value = reactions[SLOTS * index + k];
      const action = {
        at,
        axis: GLOBAL_AXES[k % 3],
        value,
        isMoment: k >= RX,
        text: formatResult(Math.abs(value), 3),
        side: heading([-1, 1]),
        length: 36,
      };
      paintAction(figure, action, { colour: palette.reaction, head: 7 }, PRIORITY.reaction);
    }
  }
  const loads = partsOfCase(model, caseId).flatMap(([loadCase, factor]) =>
    loadCase.loads.filter((load) => isLoadOn(load, item)).map((load) => [load, factor] as const),
  );
  paintLoads(figure, loads, { lift: () => 22 });
}
