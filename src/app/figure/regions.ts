// Regions and their edges, with the supports and loads that belong to the edges.
import { groupBy, range } from "../../core/arrays";
import {
  arcLength,
  headingOnArc,
  pointOnArc,
  traceArc,
  type Arc,
  type Point,
} from "../../core/mesh/arc";
import { isInRegion } from "../../core/mesh/domain";
import { arcBetween, pairKey, regionEdgesOf, sideBetween, type Pair } from "../../model/edges";
import { nodePosition, type LoadOf, type Model } from "../../model/model";
import { regionPolygons } from "../../model/regions/domain";
import { givenText } from "../../model/units/quantities";
import type { Ink } from "../canvas/pen";
import {
  across,
  agreement,
  between,
  heading,
  rectBetween,
  step,
  times,
  type Pixel,
} from "../canvas/pixel";
import { drawArrows } from "./arrows";
import { PRIORITY, type Figure } from "./figure";

const onScreen = ({ view }: Figure, [x, y]: Point) => view.toScreen([x, y, 0]);

export const arcPixels = (figure: Figure, arc: Arc): Pixel[] =>
  [...traceArc(arc), arc.to].map((point) => onScreen(figure, point));

export function paintEdges(figure: Figure, ink: Ink, edges: readonly { nodes: Pair }[]): void {
  figure.pen.draw(ink, (path) =>
    edges.forEach(({ nodes }) => path.polyline(arcPixels(figure, arcBetween(figure.model, nodes)))),
  );
}

/** Openings are cut out by joining them to the outline with a slit of no width. */
export function fillRegions(
  figure: Figure,
  ink: Ink,
  regions: readonly number[] = range(figure.model.regions.length),
): void {
  for (const region of regions) {
    const [outline, ...openings] = regionPolygons(figure.model)[region];
    const slit = [
      ...outline,
      outline[0],
      ...openings.flatMap((opening) => [...opening, opening[0], outline[0]]),
    ];
    figure.pen.draw({ ...ink, evenOdd: true }, (path) =>
      path.polygon(slit.map((point) => onScreen(figure, point))),
    );
  }
}

export function paintOutlines(figure: Figure, faint = false): void {
  paintEdges(
    figure,
    faint ? { stroke: figure.palette.faint } : { stroke: figure.palette.ink, width: 1.8 },
    regionEdgesOf(figure.model.regions),
  );
}

/** Whether the material lies to the left of an edge, seen from its first node. */
function hasMaterialOnLeft(model: Model, pair: Pair): boolean {
  const arc = arcBetween(model, pair);
  const [[x, y], angle] = [pointOnArc(arc, 0.5), headingOnArc(arc, 0.5)];
  const side = sideBetween(model, pair);
  if (side) {
    const inner = nodePosition(
      model,
      model.elements[side.cell].nodes.find((id) => !pair.includes(id)) ?? pair[0],
    );
    return (inner[1] - y) * Math.cos(angle) > (inner[0] - x) * Math.sin(angle);
  }
  const reach = 0.01 * arcLength(arc);
  return regionPolygons(model).some((polygons) =>
    isInRegion(polygons, [x - reach * Math.sin(angle), y + reach * Math.cos(angle)]),
  );
}

/** Places along an edge, about `pitch` pixels apart, each with the way out of the material. */
function stationsAlong(figure: Figure, pair: Pair, pitch: number) {
  const arc = arcBetween(figure.model, pair);
  if (arc.degrees === 0 && !figure.view.shows(onScreen(figure, arc.from), onScreen(figure, arc.to)))
    return [];
  const count = Math.max(
    1,
    Math.min(600, Math.round((arcLength(arc) * figure.view.scale) / pitch)),
  );
  const side = hasMaterialOnLeft(figure.model, pair) ? -1 : 1;
  return range(count + 1).map((k) => {
    const angle = headingOnArc(arc, k / count);
    return {
      share: k / count,
      at: onScreen(figure, pointOnArc(arc, k / count)),
      out: times(across([Math.cos(angle), -Math.sin(angle)]), side),
    };
  });
}

/** A fixed edge is hatched. One that may slide stands on rollers, which meet the ground along the held direction. */
export function paintHolds(figure: Figure): void {
  const { pen, model, palette, remarks } = figure;
  pen.draw({ stroke: palette.ink, width: 1.1 }, (path) => {
    for (const { nodes, hold } of model.edges) {
      if (!hold) continue;
      const stations = stationsAlong(figure, nodes, hold === "both" ? 8 : 16);
      for (const [k, { at, out }] of stations.entries()) {
        remarks.hotspots.push({
          rect: rectBetween(at, step(at, out, 10), 5),
          item: { list: "edges", id: pairKey(nodes) },
        });
        const axis: Pixel = hold === "x" ? [1, 0] : [0, 1];
        const down =
          hold === "x" || hold === "y" ? times(axis, Math.sign(agreement(axis, out)) || 1) : out;
        if (hold === "both") path.line(at, step(step(at, out, 9), across(out), 6));
        else if (k > 0) {
          const foot = step(between(at, stations[k - 1].at), down, 8);
          path.circle(step(foot, down, -4), 3.3);
          path.line(step(foot, across(down), -8), step(foot, across(down), 8));
          for (const shift of [-6, 2])
            path.line(
              step(foot, across(down), shift),
              step(step(foot, across(down), shift + 4), down, 6),
            );
        }
      }
    }
  });
}

const TALLEST_LOAD = 32;

export function paintEdgeLoads(
  figure: Figure,
  loads: readonly (readonly [LoadOf<"edge">, number])[],
): void {
  const { model, pen, palette, remarks } = figure;
  const ink = { colour: palette.load, width: 1.1, head: 7 };
  // A pressure and a traction are drawn apart, so that each arrow is a value that the user gave.
  const parts = loads.flatMap(([load, factor]) => {
    const { pressure = 0, pressureEnd = pressure, traction: [x, y] = [0, 0] } = load;
    return [
      { load, ends: [factor * pressure, factor * pressureEnd], way: undefined },
      { load, ends: [0, 1].map(() => factor * Math.hypot(x, y)), way: heading([x, -y]) },
    ].filter(({ ends }) => ends.some(Boolean));
  });
  const heaviest = parts.reduce((most, { ends }) => Math.max(most, ...ends.map(Math.abs)), 0);
  const labels = [];

  for (const { load, ends, way } of parts) {
    const item = { list: "edges", id: pairKey(load.nodes), loads: [load] } as const;
    const tallest =
      TALLEST_LOAD *
      Math.sqrt(Math.max(...ends.map(Math.abs)) / heaviest) ** Number(parts.length <= 8);
    const arrows = stationsAlong(figure, load.nodes, 26).map(({ share, at, out }) => {
      const value = ends[0] + share * (ends[1] - ends[0]);
      const pointing = times(way ?? times(out, -1), Math.sign(value || ends[0] + ends[1]));
      const length =
        (tallest * Math.abs(value)) /
        (parts.length <= 8 ? Math.max(...ends.map(Math.abs)) : heaviest);
      const outward = agreement(pointing, out);
      const isLengthwise = Math.abs(outward) < 0.25;
      const near = isLengthwise ? step(step(at, out, 10), pointing, 9) : step(at, out, 3);
      const far = step(near, pointing, isLengthwise ? -18 : Math.sign(outward) * length);
      return {
        far,
        out,
        isLengthwise,
        isSeen: length > 7,
        points: outward > 0 && !isLengthwise ? [near, far] : [far, near],
      };
    });
    if (arrows.length === 0) continue;
    drawArrows(
      pen,
      arrows.filter(({ isSeen }) => isSeen).map(({ points }) => points),
      ink,
    );
    if (!arrows.some(({ isLengthwise }) => isLengthwise))
      pen.draw({ stroke: ink.colour, width: 1.1 }, (path) =>
        path.polyline(arrows.map(({ far }) => far)),
      );
    for (const {
      points: [tail, tip],
    } of arrows) {
      remarks.keepClear(tail, tip);
      remarks.hotspots.push({ rect: rectBetween(tail, tip, 13), item });
    }
    for (const share of ends[0] === ends[1] ? [0.5] : [0, 1]) {
      const value = Math.abs(ends[Math.ceil(share)]);
      const { far, out } = arrows[Math.floor(share * (arrows.length - 1))];
      if (value !== 0)
        labels.push({
          text: givenText(value, "stress", model.units),
          at: far,
          away: out,
          colour: ink.colour,
          priority: PRIORITY.load + 0.5,
          item,
        });
    }
  }
  // A run of short sides under one load has one label, in its middle.
  remarks.labels.push(
    ...(parts.length <= 3
      ? labels
      : [...groupBy(labels, ({ text }) => text).values()]
          .slice(0, 8)
          .map((same) => same[same.length >> 1])),
  );
}
