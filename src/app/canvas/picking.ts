import Flatbush from "flatbush";
import { leastBy, range } from "../../core/arrays";
import { memoLast } from "../../core/memo";
import { dot3, vec3At } from "../../core/vec3";
import { coordinatesOf, memberEndsOf } from "../../model/arrays/geometry";
import type { Model } from "../../model/model";
import { selectionOf, type ItemRef, type Selection } from "../../model/selection";
import { viewAxes, type Projection } from "./camera";
import type { Hotspot } from "./labels";
import { between, contains, footOn, gap, rectBetween, type Pixel, type Rect } from "./pixel";

/** Nodes, then members, boxed as they are seen from one direction. Panning and zooming do not change it. */
const indexOf = memoLast((model: Model, yaw: number, pitch: number) => {
  const [right, up] = viewAxes({ yaw, pitch });
  const [coordinates, ends] = [coordinatesOf(model), memberEndsOf(model)];
  const [xs, ys] = [right, up].map((axis) =>
    Float64Array.from(model.nodes, (_, node) => dot3(vec3At(coordinates, 3 * node), axis)),
  );
  const index = new Flatbush(model.nodes.length + model.members.length);
  xs.forEach((x, node) => index.add(x, ys[node]));
  for (let end = 0; end < ends.length; end += 2) {
    const [a, b] = [ends[end], ends[end + 1]];
    index.add(
      Math.min(xs[a], xs[b]),
      Math.min(ys[a], ys[b]),
      Math.max(xs[a], xs[b]),
      Math.max(ys[a], ys[b]),
    );
  }
  index.finish();
  return index;
});

/** Finds what lies at a place on the canvas. */
export class Picker {
  constructor(
    readonly model: Model,
    readonly view: Projection,
  ) {}

  point(node: number) {
    return vec3At(coordinatesOf(this.model), 3 * node);
  }

  segment(member: number) {
    const ends = memberEndsOf(this.model);
    return [this.point(ends[2 * member]), this.point(ends[2 * member + 1])] as const;
  }

  line(member: number): [Pixel, Pixel] {
    const [from, to] = this.segment(member);
    return [this.view.toScreen(from), this.view.toScreen(to)];
  }

  private candidates({ left, top, right, bottom }: Rect): { nodes: number[]; members: number[] } {
    const { model, view } = this;
    const count = model.nodes.length;
    if (count === 0) return { nodes: [], members: [] };
    const [low, high] = [view.toWorld([left, bottom]), view.toWorld([right, top])].map((corner) => [
      dot3(corner, view.axes[0]),
      dot3(corner, view.axes[1]),
    ]);
    const found = indexOf(model, view.camera.yaw, view.camera.pitch)
      .search(low[0], low[1], high[0], high[1])
      .sort((a, b) => a - b);
    return {
      nodes: found.filter((item) => item < count),
      members: found.filter((item) => item >= count).map((item) => item - count),
    };
  }

  /** Of nodes that are seen in one place, the nearest to the viewer wins. */
  nodeAt(
    at: Pixel,
    radius: number,
    accept: (node: number) => boolean = () => true,
  ): number | undefined {
    const away = (node: number) => gap(this.view.toScreen(this.point(node)), at);
    const near = this.candidates(rectBetween(at, at, radius)).nodes.filter(
      (node) => accept(node) && away(node) <= radius,
    );
    const least = near.length > 0 ? away(leastBy(near, away)) : 0;
    return leastBy(
      near.filter((node) => away(node) < least + 0.5),
      (node) => -dot3(this.point(node), this.view.axes[2]),
    );
  }

  /** The nearest first, each with the share of its length at which the pointer is. */
  membersAt(at: Pixel, radius: number): { member: number; share: number }[] {
    const hits = this.candidates(rectBetween(at, at, radius)).members.map((member) => {
      const line = this.line(member);
      const share = footOn(...line, at);
      return { member, share, away: gap(between(...line, share), at) };
    });
    return hits.filter(({ away }) => away <= radius).sort((a, b) => a.away - b.away);
  }

  itemAt(at: Pixel, radius: number, hotspots: readonly Hotspot[] = []): ItemRef | undefined {
    const node = this.nodeAt(at, radius);
    if (node !== undefined) return { list: "nodes", id: this.model.nodes[node].id };
    const [hit] = this.membersAt(at, 0.8 * radius);
    if (hit) return { list: "members", id: this.model.members[hit.member].id };
    return hotspots.findLast(({ rect }) => contains(rect, at))?.item;
  }

  /** What lies wholly inside a rectangle. */
  within(rect: Rect, hotspots: readonly Hotspot[] = []): Selection {
    const { nodes, members } = this.candidates(rect);
    const inside = new Set(nodes);
    const ends = memberEndsOf(this.model);
    const annotations = hotspots.filter(
      ({ item, rect: own }) =>
        item.list === "annotations" &&
        contains(rect, [own.left, own.top]) &&
        contains(rect, [own.right, own.bottom]),
    );
    return selectionOf({
      nodes: nodes.map((node) => this.model.nodes[node].id),
      members: members
        .filter((m) => range(2).every((end) => inside.has(ends[2 * m + end])))
        .map((m) => this.model.members[m].id),
      annotations: annotations.map(({ item }) => item.id),
    });
  }
}
