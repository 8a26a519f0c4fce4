import { useStore } from "zustand";
import { distance, type Vec3 } from "../../core/vec3";
import { toProblem } from "../../model/error";
import { formatNumber } from "../../model/text";
import { givenText } from "../../model/units/quantities";
import { attempt } from "../state/attempt";
import { settledModel } from "../state/document";
import { bringIntoView, projection, viewStore } from "../state/view";
import { toolStore, type Draft } from "../tools/tool";
import { activeTool } from "../tools/toolbox";
import { typedPoint } from "../tools/typed-point";
import { besidePoint } from "./Probe";

/** The point that the text means, with words that say how it was read; or why it cannot be. */
function interpret(text: string, { anchor, snap }: Draft): { point?: Vec3; words: string } {
  if (text.trim() === "")
    return {
      words: anchor ? "A length, length<angle, x; y or @dx; dy" : "Coordinates, such as 0; 0",
    };
  const model = settledModel();
  try {
    const point = typedPoint(text, {
      model,
      plane: viewStore.getState().plane,
      anchor,
      pointer: snap?.point,
    });
    const place = `(${point
      .slice(0, model.dimension)
      .map((value) => formatNumber(Number(value.toFixed(10))))
      .join("; ")})`;
    return {
      point,
      words: anchor
        ? `${givenText(distance(anchor, point), "length", model.units)} long, to ${place}`
        : `At ${place}`,
    };
  } catch (error) {
    return { words: toProblem(error).message };
  }
}

/** Opens when a number is typed while drawing. */
export function TypedPoint() {
  const text = useStore(toolStore, ({ typing }) => typing);
  const draft = useStore(toolStore, (state) => state.draft);
  if (text === undefined) return null;
  const { point, words } = interpret(text, draft);
  const near = draft.snap?.point ?? draft.anchor;
  const close = () => toolStore.setState({ typing: undefined });

  return (
    <div
      className="probe typed-point"
      style={besidePoint(near ? projection().toScreen(near) : [120, 100])}
    >
      <div className="box">
        <input
          autoFocus
          aria-label="Length, angle or coordinates"
          autoComplete="off"
          value={text}
          onChange={({ target }) => toolStore.setState({ typing: target.value })}
          onBlur={close}
          onKeyDown={(event) => {
            if (event.key !== "Escape" && !(event.key === "Enter" && point)) return;
            event.preventDefault();
            close();
            if (event.key === "Escape" || !point) return;
            attempt(() => activeTool().enter?.(point));
            bringIntoView(point);
          }}
        />
      </div>
      <p className="muted" role="status">
        {words}
      </p>
    </div>
  );
}
