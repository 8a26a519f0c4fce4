import { useCallback } from "react";
import { coordinatesOf } from "../../model/arrays/geometry";
import { caseOrder, type Model } from "../../model/model";
import { paintModel, paintResults } from "../figure/drawing";
import { paintOutlines } from "../figure/regions";
import { Figure } from "../figure/figure";
import { paintMembers } from "../figure/structure";
import { paintSupports } from "../figure/supports";
import { fitted, Projection, STANDARD_VIEWS } from "./camera";
import { placeLabels, Remarks } from "./labels";
import { Picture, type Painter } from "./Picture";

/** A model at a glance. A `detailed` one has its joints and loads too, and the mesh of `whole`. */
export function Thumbnail({
  model,
  height,
  detailed = false,
  whole,
}: {
  model: Model;
  whole?: Model;
  height: number;
  detailed?: boolean;
}) {
  const paint = useCallback<Painter>(
    (pen, size, palette) => {
      const margin = detailed ? 64 : 17;
      const area = {
        left: margin,
        right: size.width - margin,
        top: margin - (detailed ? 0 : 6),
        bottom: size.height - margin,
      };
      const camera = fitted(
        STANDARD_VIEWS[model.dimension === 2 ? "top" : "oblique"],
        coordinatesOf(model),
        size,
        area,
        1,
      );
      const figure = new Figure(
        pen,
        new Projection(camera, size),
        model,
        palette,
        new Remarks(),
        detailed ? 1 : 0.45,
      );
      paintResults(figure, { whole });
      if (detailed) paintModel(figure, { caseId: caseOrder(model)[0] });
      else [paintOutlines, paintMembers, paintSupports].forEach((painter) => painter(figure));
      placeLabels(pen, size, [figure.remarks], [], palette.paper);
    },
    [model, whole, detailed],
  );
  return (
    <Picture label={`Picture of ${model.title ?? "the model"}`} height={height} paint={paint} />
  );
}
