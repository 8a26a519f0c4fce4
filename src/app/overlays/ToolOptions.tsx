import { useStore } from "zustand";
import { SUPPORT_KINDS } from "../../model/edits/supports";
import { capitalised } from "../../model/text";
import { toolStore, type ToolState } from "../tools/tool";
import { Segmented } from "../ui/controls";
import { optionsOf, QuantityField, SelectField } from "../ui/fields";
import { useSettledModel } from "../ui/hooks";

type Way = Pick<ToolState["load"], "direction" | "sign">;

const both = (direction: Way["direction"], minus: string, plus: string): [string, Way][] => [
  [minus, { direction, sign: -1 }],
  [plus, { direction, sign: 1 }],
];
const WAYS = {
  2: new Map([
    ...both("vertical", "Down", "Up"),
    ...both("x", "Left", "Right"),
    ...both("moment", "Clockwise", "Anticlockwise"),
  ]),
  3: new Map([
    ...both("vertical", "Down", "Up"),
    ...both("x", "Along −x", "Along +x"),
    ...both("y", "Along −y", "Along +y"),
    ...both("moment", "About −z", "About +z"),
  ]),
};

/** What the next click of the Support or Load tool will make. */
export function ToolOptions() {
  const { dimension, units } = useSettledModel();
  const name = useStore(toolStore, (state) => state.name);
  const support = useStore(toolStore, (state) => state.support);
  const load = useStore(toolStore, (state) => state.load);
  const changeLoad = (change: Partial<ToolState["load"]> | undefined) =>
    toolStore.setState({ load: { ...load, ...change } });

  if (name === "support") {
    return (
      <div className="floating tool-options">
        <Segmented
          label="Kind of support"
          options={optionsOf([...SUPPORT_KINDS, "spring"], capitalised)}
          value={support}
          onChange={(kind) => toolStore.setState({ support: kind })}
        />
      </div>
    );
  }
  if (name !== "load") return null;
  const ways = WAYS[dimension];
  const isMoment = load.direction === "moment";
  return (
    <div className="floating tool-options">
      <QuantityField
        bare
        live
        label="Size of the load"
        value={load.size}
        quantity={isMoment ? "moment" : "force"}
        units={units}
        onChange={(size) => changeLoad({ size })}
      />
      <SelectField
        bare
        label="Direction of the load"
        value={
          [...ways].find(
            ([, way]) => way.direction === load.direction && way.sign === load.sign,
          )?.[0]
        }
        options={optionsOf([...ways.keys()])}
        onChange={(way) => changeLoad(ways.get(way))}
      />
      {!isMoment && (
        <Segmented
          label="On a member"
          options={[
            ["uniform", units ? `Per ${units.length} of member` : "Along the member"],
            ["point", "At a point"],
          ]}
          value={load.onMembers}
          onChange={(onMembers) => changeLoad({ onMembers })}
        />
      )}
    </div>
  );
}
