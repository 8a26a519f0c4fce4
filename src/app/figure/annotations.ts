import { add, distance, toVec3 } from "../../core/vec3";
import { endsOf, type Annotation } from "../../model/model";
import { givenText } from "../../model/units/quantities";
import {
  across,
  agreement,
  between,
  gap,
  heading,
  rectBetween,
  step,
  times,
  towards,
} from "../canvas/pixel";
import { PRIORITY, type Figure } from "./figure";

export function paintAnnotation(
  figure: Figure,
  annotation: Annotation,
  colour = figure.palette.muted,
): void {
  const { pen, view, model, remarks } = figure;
  const item = { list: "annotations", id: annotation.id } as const;
  if (annotation.kind === "note") {
    remarks.labels.push({
      text: annotation.text,
      at: view.toScreen(toVec3(annotation.at)),
      colour: figure.palette.ink,
      size: 14,
      priority: PRIORITY.annotation,
      item,
    });
    return;
  }

  const ends = endsOf(model, annotation);
  const feet = ends.map((end) => view.toScreen(end));
  const [from, to] = ends.map((end) => view.toScreen(add(end, toVec3(annotation.offset))));
  const along = heading(towards(from, to));
  const out = gap(feet[0], from) > 1 ? heading(towards(feet[0], from)) : across(along);
  const slash = heading(step(along, across(along)));
  pen.draw({ stroke: colour, width: 1 }, (path) => {
    path.line(step(from, along, -6), step(to, along, 6));
    [from, to].forEach((end, k) => {
      if (gap(feet[k], end) > 10) path.line(step(feet[k], out, 10), step(end, out, 6));
      path.line(step(end, slash, -6), step(end, slash, 6));
    });
  });
  remarks.keepClear(from, to);
  for (let k = 0; k < 20; k++)
    remarks.hotspots.push({
      rect: rectBetween(between(from, to, k / 20), between(from, to, (k + 1) / 20), 4),
      item,
    });
  const away = times(across(along), agreement(across(along), out) < 0 ? -1 : 1);
  remarks.labels.push({
    text: givenText(distance(...ends), "length", model.units),
    at: between(from, to),
    away,
    colour,
    priority: PRIORITY.annotation,
    item,
  });
}
