import { leastBy, range } from "../../core/arrays";
import { pointOnArc } from "../../core/mesh/arc";
import { crossingOf, type Segment } from "../../core/segments";
import { add, GLOBAL_AXES, lerp, scale, subtract, toVec3, type Vec3 } from "../../core/vec3";
import { toleranceOf } from "../../model/arrays/geometry";
import { tidy } from "../../model/edits/lists";
import type { WorkingPlane } from "../canvas/camera";
import type { Picker } from "../canvas/picking";
import { agreement, gap, step, towards, type Pixel } from "../canvas/pixel";

export interface Snap {
  readonly point: Vec3;
  readonly kind: "node" | "crossing" | "midpoint" | "member" | "edge" | "aligned" | "grid" | "free";
  readonly node?: number;
  readonly member?: number;
  /** The points that it lines up with. */
  readonly guides?: readonly Vec3[];
}

export interface SnapRequest {
  readonly at: Pixel;
  readonly radius: number;
  readonly plane: WorkingPlane;
  /** Undefined when the grid is off. */
  readonly gridStep?: number;
  /** Where the line or the move began. */
  readonly anchor?: Vec3;
  /** Points to line up with that are not nodes yet. */
  readonly landmarks?: readonly Vec3[];
  /** Nodes that are being moved. They and their members attract nothing. */
  readonly moving?: ReadonlySet<string>;
}

/** With more nodes than this, every place would line up with one. */
const MOST_ALIGNED = 3000;
const ALIGNMENT_PIXELS = 6;

/** The point that a pointer means: the first of a node, a crossing, a midpoint, a member, an edge, an alignment and the grid. */
export function snap(picker: Picker, request: SnapRequest): Snap {
  const { model, view } = picker;
  const { at, radius, moving, anchor } = request;
  const isStill = (id: string) => !moving?.has(id);
  const isNear = (point: Vec3) => gap(view.toScreen(point), at) <= radius;

  const node = picker.nodeAt(at, radius, (index) => isStill(model.nodes[index].id));
  if (node !== undefined) return { kind: "node", node, point: picker.point(node) };

  const hits = picker
    .membersAt(at, radius)
    .filter(({ member }) => model.members[member].nodes.every(isStill))
    .slice(0, 6);
  const segments = hits.map(({ member }) => picker.segment(member));
  const crossing = segments
    .flatMap((first, k) =>
      segments.slice(0, k).map((second) => crossingOf(first, second, toleranceOf(model))),
    )
    .find((point) => point && isNear(point));
  if (crossing) return { kind: "crossing", point: crossing };

  const landmarks = [
    ...(anchor ? [anchor] : []),
    ...(request.landmarks ?? []),
    ...(model.nodes.length <= MOST_ALIGNED
      ? model.nodes.filter(({ id }) => isStill(id)).map((item) => toVec3(item.at))
      : []),
  ];
  /** One coordinate of a point: level with a landmark if one is nearly so, or else on the grid. */
  const settle = (point: Vec3, axis: number): { value: number; guide?: Vec3 } => {
    const level = landmarks.filter(
      (mark) => Math.abs(mark[axis] - point[axis]) * view.scale <= ALIGNMENT_PIXELS,
    );
    const guide = leastBy(
      level,
      (mark) =>
        1e3 * Math.abs(mark[axis] - point[axis]) * view.scale + gap(view.toScreen(mark), at),
    ) as Vec3 | undefined;
    if (guide) return { value: guide[axis], guide };
    return {
      value: request.gridStep
        ? tidy(Math.round(point[axis] / request.gridStep) * request.gridStep)
        : point[axis],
    };
  };

  if (hits.length > 0) {
    const { member, share } = hits[0];
    const middle = lerp(...segments[0], 0.5);
    return isNear(middle)
      ? { kind: "midpoint", member, point: middle }
      : { kind: "member", member, ...alongMember(segments[0], share, settle) };
  }

  const onEdge = picker.edgeAt(
    at,
    radius,
    ({ nodes, region }) => region !== undefined && nodes.every(isStill),
  );
  if (onEdge) {
    const { arc, share } = onEdge;
    const pointAt = (along: number) => toVec3(pointOnArc(arc, along));
    if (isNear(pointAt(0.5))) return { kind: "midpoint", point: pointAt(0.5) };
    return {
      kind: "edge",
      ...(arc.degrees === 0
        ? alongMember([pointAt(0), pointAt(1)], share, settle)
        : { point: pointAt(share) }),
    };
  }

  // Lines from the anchor along the axes are how a point leaves the working plane.
  const plane = anchor
    ? { axis: request.plane.axis, offset: anchor[request.plane.axis] }
    : request.plane;
  const rising = anchor && model.dimension === 3 && alongAxis(picker, anchor, plane.axis, at);
  if (rising)
    return {
      kind: "aligned",
      point: toVec3(anchor.with(plane.axis, settle(rising, plane.axis).value)),
      guides: [anchor],
    };

  const free = view.toWorld(at, plane);
  const settled = range(3).map((axis) =>
    axis === plane.axis && view.faces(plane) ? { value: plane.offset } : settle(free, axis),
  );
  const guides = settled.flatMap(({ guide }) => (guide ? [guide] : []));
  return {
    kind: guides.length > 0 ? "aligned" : request.gridStep ? "grid" : "free",
    point: toVec3(settled.map(({ value }) => value)),
    guides,
  };
}

/** A point on a member whose main coordinate is settled, unless that would take it to an end. */
function alongMember(
  [from, to]: Segment,
  share: number,
  settle: (point: Vec3, axis: number) => { value: number; guide?: Vec3 },
): Pick<Snap, "point" | "guides"> {
  const run = subtract(to, from);
  const axis = leastBy([0, 1, 2], (k) => -Math.abs(run[k]));
  const { value, guide } = settle(lerp(from, to, share), axis);
  const settledShare = (value - from[axis]) / run[axis];
  if (settledShare < 1e-4 || settledShare > 1 - 1e-4) return { point: lerp(from, to, share) };
  return {
    point: toVec3(lerp(from, to, settledShare).with(axis, value)),
    guides: guide && [guide],
  };
}

/** The point under the pointer on the line from `anchor` along an axis, if the pointer is on that line. */
function alongAxis({ view }: Picker, anchor: Vec3, axis: number, at: Pixel): Vec3 | undefined {
  const seen = view.direction(GLOBAL_AXES[axis]);
  if (agreement(seen, seen) < 0.04) return undefined;
  const origin = view.toScreen(anchor);
  const reach = agreement(towards(origin, at), seen) / agreement(seen, seen);
  return gap(step(origin, seen, reach), at) <= 1.5 * ALIGNMENT_PIXELS
    ? add(anchor, scale(GLOBAL_AXES[axis], reach / view.scale))
    : undefined;
}
