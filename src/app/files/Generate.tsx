import { useDeferredValue, useMemo, useState } from "react";
import { convertUnits } from "../../model/edits/convert-units";
import { GENERATORS } from "../../model/generators";
import { initialValues, type Generator, type Values } from "../../model/generators/generator";
import type { Units } from "../../model/model";
import { plural } from "../../model/text";
import { fromSI, METRIC, storedSize } from "../../model/units/quantities";
import { Thumbnail } from "../canvas/Thumbnail";
import { attempt } from "../state/attempt";
import { closeDialog } from "../state/ui";
import { startPlacing } from "../tools/toolbox";
import { Button, Segmented, Sheet } from "../ui/controls";
import { optionsOf } from "../ui/fields";
import { useSettledModel } from "../ui/hooks";
import { InputsForm } from "../ui/InputsForm";
import { openModel } from "./open";
import "./files.css";

function converted(
  { inputs }: Generator,
  values: Values,
  from: Units,
  to: Units,
  tidy = (value: number) => value,
): Values {
  const entries = Object.entries(inputs).map(([key, input]) => [
    key,
    input.kind === "measure"
      ? tidy(fromSI(Number(values[key]) * storedSize(input.quantity, from), input.quantity, to))
      : values[key],
  ]);
  return Object.fromEntries(entries) as Values;
}

function Form({ generator }: { generator: Generator }) {
  const open = useSettledModel();
  const units = open.units ?? METRIC;
  const [values, setValues] = useState(() =>
    converted(generator, initialValues(generator.inputs), METRIC, units, (value) =>
      Number(value.toPrecision(2)),
    ),
  );
  const build = useMemo(
    () => (given: Values) =>
      convertUnits(generator.build(converted(generator, given, units, METRIC)), units),
    [generator, units],
  );
  const previewed = useDeferredValue(values);
  const model = useMemo(() => build(previewed), [build, previewed]);

  return (
    <form
      className="generate"
      onSubmit={(event) => {
        event.preventDefault();
        openModel(build(values));
      }}
    >
      <div className="stack">
        <InputsForm inputs={generator.inputs} values={values} units={units} onChange={setValues} />
      </div>
      <div className="stack">
        <div className="frame">
          <Thumbnail model={model} height={340} detailed />
        </div>
        <p className="muted" role="status">
          {plural(model.nodes.length, "node")}, {plural(model.members.length, "member")}
        </p>
        <div className="buttons end">
          {open.nodes.length > 0 && model.dimension <= open.dimension && (
            <Button
              onClick={() => {
                closeDialog();
                attempt(() => startPlacing(build(values)));
              }}
            >
              Add to this drawing
            </Button>
          )}
          <Button look="primary" type="submit">
            Create
          </Button>
        </div>
      </div>
    </form>
  );
}

export default function Generate() {
  const [name, setName] = useState(GENERATORS[0].name);
  const [generator] = GENERATORS.filter((candidate) => candidate.name === name);
  return (
    <Sheet title="Generate a structure" width={1080}>
      <div className="split">
        <Segmented
          upright
          label="Kind of structure"
          options={optionsOf(GENERATORS.map((candidate) => candidate.name))}
          value={name}
          onChange={setName}
        />
        <Form key={name} generator={generator} />
      </div>
    </Sheet>
  );
}
