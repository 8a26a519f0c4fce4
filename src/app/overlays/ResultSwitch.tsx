import { useStore } from "zustand";
import { envelopeCases } from "../../model/edits/cases";
import { caseOrder } from "../../model/model";
import { capitalised } from "../../model/text";
import { analysisStore, resultKindsOf, shownKind } from "../results/analysis";
import { openDialog } from "../state/ui";
import { caseOnView, casesOnView, viewStore } from "../state/view";
import { Segmented } from "../ui/controls";
import { optionsOf, SelectField } from "../ui/fields";
import { useModel } from "../ui/hooks";

export function ResultSwitch() {
  const model = useModel();
  // The last answer keeps the switch in place while the next is on its way.
  const solved = useStore(analysisStore, (state) => state.solved);
  const result = useStore(viewStore, (view) => view.result);
  const caseId = useStore(viewStore, (view) => caseOnView(model, view));
  const isEnvelope = useStore(viewStore, (view) => casesOnView(model, view).length > 1);
  if (caseId === undefined) return null;

  // A prefix keeps the names of cases apart from the two other choices.
  function chooseCase(choice: string) {
    if (choice === "edit") openDialog("cases");
    else
      viewStore.setState(
        choice === "envelope" ? { envelope: true } : { envelope: false, caseId: choice.slice(1) },
      );
  }
  return (
    <div className="floating result-switch">
      <SelectField
        bare
        label="Load case on view"
        value={isEnvelope ? "envelope" : `=${caseId}`}
        options={[
          ...caseOrder(model).map(
            (id) => [`=${id}`, /^\d+$/.test(id) ? `Case ${id}` : id] as const,
          ),
          ...(envelopeCases(model).length > 1 ? [["envelope", "Envelope"] as const] : []),
          ["edit", "Edit load cases…"],
        ]}
        onChange={chooseCase}
      />
      {solved?.view && (
        <Segmented
          label="Result on view"
          options={optionsOf(["model", ...resultKindsOf(solved.model, solved.view)], capitalised)}
          value={shownKind(result, solved.model, solved.view) ?? "model"}
          onChange={(kind) => viewStore.setState({ result: kind === "model" ? undefined : kind })}
        />
      )}
    </div>
  );
}
