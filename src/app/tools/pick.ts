import { placeOf } from "../../model/model";
import { changeSetting, openMethodOf, playerStore } from "../player/player";
import { Picker } from "../canvas/picking";
import { wholeOf } from "../results/meshes";
import { settledModel } from "../state/document";
import { pointAt } from "../state/ui";
import { projection } from "../state/view";
import type { Pointer, Tool } from "./tool";

/** Fills a method's setting by clicks on the canvas. It stands in for the chosen tool meanwhile. */
export function pickTool(setting: string): Tool | undefined {
  const spec = openMethodOf()?.parameters[setting];
  if (spec?.kind !== "items") return undefined;
  const whole = wholeOf(settledModel());
  const picker = () => new Picker(whole, projection());
  const idUnder = ({ at, radius }: Pointer) => {
    const index =
      spec.on === "nodes"
        ? picker().nodeAt(at, 1.8 * radius)
        : picker().membersAt(at, radius)[0]?.member;
    return index === undefined ? undefined : whole[spec.on][index].id;
  };
  const cancel = () => {
    playerStore.setState({ picking: undefined });
    return true;
  };

  return {
    hover(pointer) {
      const id = idUnder(pointer);
      pointAt(id === undefined ? {} : { [spec.on]: [placeOf(whole[spec.on], id)] });
    },
    click(pointer) {
      const id = idUnder(pointer);
      if (id === undefined) return;
      const picked = [playerStore.getState().settings[setting] ?? []].flat();
      changeSetting(
        setting,
        !spec.many
          ? id
          : picked.includes(id)
            ? picked.filter((other) => other !== id)
            : [...picked, id],
      );
      if (!spec.many) cancel();
    },
    cancel,
  };
}
