import { apart, degreesThrough, type Arc, type Point } from "../../core/mesh/arc";
import type { Vec3 } from "../../core/vec3";
import { drawElement } from "../../model/edits/elements";
import { circleLoop, drawLoop, rectangleLoop } from "../../model/edits/regions";
import { gap } from "../canvas/pixel";
import { edit } from "../state/document";
import { picker, setDraft, snapped, toolStore, type Pointer, type Tool } from "./tool";

const CORNERS_OF_ELEMENT: Record<string, number | undefined> = { triangle: 3, quad: 4 };
/** Beyond this an arc is all but a whole circle, which has its own shape. */
const MOST_DEGREES = 350;

const flat = ([x, y]: Vec3): Point => [x, y];
const raised = ([x, y]: Point): Vec3 => [x, y, 0];

/**
 * A rectangle and a circle take two points. A polygon goes from corner to corner until it is closed,
 * and for an arc takes the end first and then a point on the way. A single element takes its corners.
 */
export function regionTool(): Tool {
  let start: Point | undefined;
  let sides: Arc[] = [];
  /** The end of the arc whose bulge is being chosen. */
  let arcEnd: Point | undefined;
  const anchor = () => sides.at(-1)?.to ?? start;

  function cancel(): boolean {
    const wasDrawing = start !== undefined;
    [start, sides, arcEnd] = [undefined, [], undefined];
    return wasDrawing;
  }

  /** What would have been drawn after one more point. */
  function outlineTo(point: Point): Arc[] {
    const [{ shape }, from] = [toolStore.getState(), anchor()];
    if (!from || apart(from, point) === 0) return sides;
    if (shape === "rectangle") return rectangleLoop(from, point);
    if (shape === "circle") return circleLoop(from, apart(from, point));
    const degrees = arcEnd ? degreesThrough(from, point, arcEnd) : 0;
    return [
      ...sides,
      { from, to: arcEnd ?? point, degrees: Math.abs(degrees) > MOST_DEGREES ? 0 : degrees },
    ];
  }

  function finish(loop: readonly Arc[], isElement = false): void {
    cancel();
    setDraft({});
    if (isElement)
      edit("Draw element", (model) =>
        drawElement(
          model,
          loop.map(({ from }) => from),
        ),
      );
    else edit("Draw region", (model) => drawLoop(model, loop));
  }

  function enter(given: Vec3): void {
    const [{ shape, curved }, point, from] = [toolStore.getState(), flat(given), anchor()];
    const isRepeat = from !== undefined && apart(from, point) === 0;
    if (!start || !from) start = point;
    else if (shape === "rectangle" || shape === "circle")
      return isRepeat ? undefined : finish(outlineTo(point));
    else if (shape === "polygon" && curved && !arcEnd && !isRepeat) arcEnd = point;
    else {
      [sides, arcEnd] = [outlineTo(point), undefined];
      const last = anchor() ?? start;
      const closing = apart(last, start) === 0 ? [] : [{ from: last, to: start, degrees: 0 }];
      const isDone =
        shape === "polygon"
          ? sides.length > 0 && (isRepeat || closing.length === 0)
          : sides.length + 1 === CORNERS_OF_ELEMENT[shape];
      if (isDone) return finish([...sides, ...closing], shape !== "polygon");
    }
    setDraft({ anchor: raised(anchor() ?? point), outline: arcEnd ? outlineTo(arcEnd) : sides });
  }

  function aim(pointer: Pointer) {
    const [from, corners] = [anchor(), sides.map((side) => raised(side.from))];
    const own = [start, from].find(
      (point) =>
        point &&
        !arcEnd &&
        gap(picker().view.toScreen(raised(point)), pointer.at) <= pointer.radius,
    );
    return own
      ? ({ kind: "node", point: raised(own) } as const)
      : snapped(pointer, { anchor: from && raised(from), landmarks: corners });
  }

  function hover(pointer: Pointer): void {
    const [{ shape }, snap, from] = [toolStore.getState(), aim(pointer), anchor()];
    const closes =
      shape === "polygon" && sides.length > 0 && start && apart(flat(snap.point), start) === 0;
    setDraft({
      snap,
      anchor: from && raised(from),
      outline: outlineTo(flat(snap.point)),
      noLine: shape === "rectangle" || arcEnd !== undefined,
      tip: arcEnd ? "A point on the arc" : closes ? "Close" : undefined,
    });
  }
  const click = (pointer: Pointer) => enter(aim(pointer).point);

  return {
    hover,
    click,
    enter,
    cancel,
    drag(from) {
      if (!start) click(from);
      return { move: hover, end: click };
    },
  };
}
