import { transferHandlers } from "comlink";
import { GussetError, toProblem, type Problem } from "../model/error";

/** Comlink passes on only an error's message. Both sides call this, so that its code and item cross too. */
export function carryErrorsWhole(): void {
  const original = transferHandlers.get("throw");
  if (!original) return;
  transferHandlers.set("throw", {
    canHandle: original.canHandle,
    serialize: (thrown) => [toProblem((thrown as { value: unknown }).value), []],
    deserialize(problem) {
      const { code, message, item, at } = problem as Problem;
      throw new GussetError(code, message, item, at);
    },
  });
}
