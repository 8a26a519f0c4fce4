import { useEffect, useState } from "react";
import { toProblem } from "../../model/error";
import { initialValues } from "../../model/generators/generator";
import { boxOf, OPERATIONS } from "../commands/operations";
import { currentSelection, dropPreview, edit, preview, settledModel } from "../state/document";
import { uiStore } from "../state/ui";
import { bringModelIntoView } from "../state/view";
import { Button } from "../ui/controls";
import { useSettledModel } from "../ui/hooks";
import { InputsForm } from "../ui/InputsForm";

/** The canvas shows the outcome while the form is open. Nothing is changed until it is applied. */
export function OperationForm({ id }: { id: string }) {
  const operation = OPERATIONS[id];
  const model = useSettledModel();
  const [selection] = useState(currentSelection);
  const [inputs] = useState(() => operation.inputs(model, boxOf(settledModel(), selection)));
  const [values, setValues] = useState(() => initialValues(inputs));
  const [error, setError] = useState<string>();
  const close = () => uiStore.setState({ operation: undefined });

  useEffect(() => {
    try {
      preview(operation.edit(values, selection));
      bringModelIntoView();
      setError(undefined);
    } catch (failure) {
      dropPreview();
      setError(toProblem(failure).message);
    }
  }, [operation, values, selection, model]);
  useEffect(() => dropPreview, []);
  useEffect(
    () =>
      uiStore.subscribe(({ picked }, before) => {
        if (operation.hasPoint && picked && picked !== before.picked)
          setValues((old) => ({ ...old, x: picked[0], y: picked[1], z: picked[2] }));
      }),
    [operation],
  );

  return (
    <form
      className="panel"
      aria-label={operation.title}
      onKeyDown={({ key }) => key === "Escape" && close()}
      onSubmit={(event) => {
        event.preventDefault();
        close();
        edit(operation.title, operation.edit(values, selection));
      }}
    >
      <hgroup>
        <h2>{operation.title}</h2>
        <p>
          The drawing shows what you will get.
          {operation.hasPoint && " Click on it to choose the point."}
        </p>
      </hgroup>
      <InputsForm
        autoFocus
        inputs={inputs}
        values={values}
        units={model.units}
        onChange={setValues}
      />
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
      <div className="buttons end spaced">
        <Button onClick={close}>Cancel</Button>
        <Button look="primary" type="submit" disabled={error !== undefined}>
          Apply
        </Button>
      </div>
    </form>
  );
}
