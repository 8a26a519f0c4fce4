import { toProblem } from "../../model/error";
import { selectOnly, stillIn } from "../../model/selection";
import { currentModel, edit, select, type Edit } from "./document";
import { notify } from "./notices";

/** Says what went wrong, and selects the item at fault. */
export function report(error: unknown): void {
  const { message, item } = toProblem(error);
  if (item) select(stillIn(currentModel(), selectOnly(item)));
  notify({ tone: "error", text: message, topic: "failure" });
}

/** Runs something that the user asked for, and reports it if it fails. */
export function attempt(action: () => unknown): void {
  try {
    Promise.resolve(action()).catch(report);
  } catch (error) {
    report(error);
  }
}

export const tryEdit = (label: string, change: Edit): void => attempt(() => edit(label, change));
