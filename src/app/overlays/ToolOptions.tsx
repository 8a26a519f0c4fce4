import { useStore } from "zustand";
import { SUPPORT_KINDS } from "../../model/edits/supports";
import type { Model } from "../../model/model";
import { capitalised } from "../../model/text";
import { EDGE_WAYS, edgeLoadSize, hasEdges, loadReach } from "../tools/edge-actions";
import { toolStore, type ToolState } from "../tools/tool";
import { chooseTool } from "../tools/toolbox";
import { Segmented } from "../ui/controls";
import { Flag, optionsOf, QuantityField, SelectField } from "../ui/fields";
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

function RegionOptions() {
  const shape = useStore(toolStore, (state) => state.shape);
  const curved = useStore(toolStore, (state) => state.curved);
  return (
    <div className="floating tool-options">
      <Segmented
        label="Shape"
        options={[
          ...optionsOf(["rectangle", "circle", "polygon"], capitalised),
          ["triangle", "One triangle"],
          ["quad", "One quad"],
        ]}
        value={shape}
        onChange={(chosen) => {
          toolStore.setState({ shape: chosen });
          chooseTool("region");
        }}
      />
      {shape === "polygon" && (
        <Flag
          label="Next side is an arc"
          value={curved}
          onChange={(on) => toolStore.setState({ curved: on })}
        />
      )}
    </div>
  );
}

function EdgeLoadOptions({ model }: { model: Model }) {
  const edgeLoad = useStore(toolStore, (state) => state.edgeLoad);
  const change = (values: Partial<typeof edgeLoad>) =>
    toolStore.setState({ edgeLoad: { ...edgeLoad, ...values } });
  return (
    <>
      <QuantityField
        bare
        live
        label="Size of the load"
        value={edgeLoadSize(model, edgeLoad)}
        quantity="stress"
        units={model.units}
        onChange={(size) => change({ size })}
      />
      <SelectField
        bare
        label="Direction of the load"
        value={edgeLoad.way}
        options={optionsOf(Object.keys(EDGE_WAYS) as (keyof typeof EDGE_WAYS)[])}
        onChange={(way) => change({ way })}
      />
    </>
  );
}

/** What the next click of the Region, Support or Load tool will make. */
export function ToolOptions() {
  const model = useSettledModel();
  const { dimension, units } = model;
  const supportOn = useStore(toolStore, (state) => state.supportOn);
  const name = useStore(toolStore, (state) => state.name);
  const support = useStore(toolStore, (state) => state.support);
  const load = useStore(toolStore, (state) => state.load);
  const changeLoad = (change: Partial<ToolState["load"]> | undefined) =>
    toolStore.setState({ load: { ...load, ...change } });

  if (name === "region") return <RegionOptions />;
  if (name === "support") {
    return (
      <div className="floating tool-options">
        <Segmented
          label="Kind of support"
          options={optionsOf([...SUPPORT_KINDS, "spring"], capitalised)}
          value={support}
          onChange={(kind) => toolStore.setState({ support: kind })}
        />
        {hasEdges(model) && support !== "spring" && (
          <Segmented
            label="On an edge"
            options={[
              ["edge", "Whole edge"],
              ["point", "At a point"],
            ]}
            value={supportOn}
            onChange={(on) => toolStore.setState({ supportOn: on })}
          />
        )}
      </div>
    );
  }
  if (name !== "load") return null;
  const ways = WAYS[dimension];
  const isMoment = load.direction === "moment";
  const reach = loadReach(model, load);
  const reaches = (
    <Segmented
      label="Reach of the load"
      options={[
        ...(hasEdges(model) && model.members.length === 0
          ? []
          : [["uniform", units ? `Per ${units.length} of member` : "Along the member"] as const]),
        ...(hasEdges(model) ? [["edge", "On an edge"] as const] : []),
        ["point", "At a point"],
      ]}
      value={reach}
      onChange={(onMembers) => changeLoad({ onMembers })}
    />
  );
  if (reach === "edge")
    return (
      <div className="floating tool-options">
        <EdgeLoadOptions model={model} />
        {reaches}
      </div>
    );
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
      {(!isMoment || hasEdges(model)) && reaches}
    </div>
  );
}
