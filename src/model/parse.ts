import { safeParse, type BaseIssue } from "valibot";
import { GussetError } from "./error";
import { migrate } from "./migrations";
import type { Model } from "./model";
import { isObject, ModelSchema } from "./schema";
import { capitalised, quoted } from "./text";
import { validateModel } from "./validate";

const ITEM_NAMES = new Map([
  ["materials", "material"],
  ["sections", "section"],
  ["nodes", "node"],
  ["members", "member"],
  ["elements", "element"],
  ["regions", "region"],
  ["edges", "edge"],
  ["groups", "group"],
  ["supports", "support"],
  ["masses", "mass"],
  ["loadCases", "load case"],
  ["loads", "load"],
  ["combinations", "combination"],
  ["annotations", "annotation"],
]);

/** From parsed JSON of any released version to a valid model, or an error that names the place. */
export function parseModel(data: unknown): Model {
  if (!isObject(data) || data.format !== "gusset") {
    throw new GussetError("invalid", 'This is not a Gusset model: it lacks "format": "gusset".');
  }
  const parsed = safeParse(ModelSchema, migrate(data), { abortEarly: true });
  if (!parsed.success) throw new GussetError("invalid", sentenceFor(parsed.issues[0]));
  validateModel(parsed.output);
  return parsed.output;
}

/** 'Load case "live", load 3: "at" must be a number from 0 to 1, not 2.' */
function sentenceFor({ path = undefined, message }: BaseIssue<unknown>): string {
  const steps = (path ?? []).filter((step) => step.origin === "value");
  const items: string[] = [];
  let keys: string[] = [];
  for (const { key, value } of steps) {
    const noun =
      typeof key === "number" && isObject(value) && keys.length === 1 && ITEM_NAMES.get(keys[0]);
    if (noun && isObject(value)) {
      const atNode = noun !== "load" && typeof value.node === "string";
      items.push(
        typeof value.id === "string"
          ? `${noun} ${quoted(value.id)}`
          : atNode
            ? `${noun} at node ${quoted(String(value.node))}`
            : `${noun} ${key + 1}`,
      );
      keys = [];
    } else keys.push(typeof key === "number" ? `[${key}]` : String(key));
  }
  const place = capitalised(items.join(", ") || "the model");
  return keys.length > 0
    ? `${place}: "${keys.join(".").replaceAll(".[", "[")}" ${message}.`
    : `${place} ${message}.`;
}
