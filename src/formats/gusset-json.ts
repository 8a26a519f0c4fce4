import { printParseErrorCode, visit, type JSONVisitor } from "jsonc-parser";
import { GussetError } from "../model/error";
import { LISTS, type Model } from "../model/model";
import { parseModel } from "../model/parse";
import { quoted } from "../model/text";
import { errorAt, type Reading } from "./reading";

export const readGussetJson = (text: string): Reading => ({
  model: parseModel(parseJson(text)),
  warnings: [],
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxErrorIn(text);
  }
}

const SYNTAX_ERRORS = new Map([
  ["CommaExpected", "a comma is missing"],
  ["ColonExpected", "a colon is missing"],
  ["CloseBraceExpected", "a closing } is missing"],
  ["CloseBracketExpected", "a closing ] is missing"],
  ["PropertyNameExpected", "a key in double quotes should come here, or there is a comma too many"],
  ["ValueExpected", "a value should come here, or there is a comma too many"],
  ["UnexpectedEndOfString", "a closing quote is missing"],
  ["InvalidCommentToken", "JSON does not allow comments"],
  ["EndOfFileExpected", "the model has ended, but the file goes on"],
]);
const DEEPEST_NESTING = 32;

/** Engines differ in whether JSON.parse says where it failed, so a second parser finds the place. */
function syntaxErrorIn(text: string): GussetError {
  let depth = 0;
  const open = (_offset: number, _length: number, line: number) => {
    if (++depth > DEEPEST_NESTING)
      throw errorAt(line + 1, "brackets are nested far deeper than in any model");
  };
  const close = () => void depth--;
  const onError: JSONVisitor["onError"] = (code, offset, length, line) => {
    if (offset >= text.trimEnd().length)
      throw errorAt(line + 1, text.trim() ? "the file is cut off" : "the file is empty");
    throw errorAt(
      line + 1,
      SYNTAX_ERRORS.get(printParseErrorCode(code)) ??
        `${quoted(text.slice(offset, offset + length))} is not valid JSON`,
    );
  };
  try {
    visit(
      text,
      { onError, onObjectBegin: open, onArrayBegin: open, onObjectEnd: close, onArrayEnd: close },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof GussetError) return error;
  }
  return new GussetError("unreadable", "The file is not valid JSON.");
}

/** One item a line, so that a file reads and compares well. Empty lists are left out. */
export function writeGussetJson(model: Model): string {
  const { format, version, title, dimension, ...rest } = model;
  const isList = ([key]: [string, unknown]) => (LISTS as readonly string[]).includes(key);
  const header = Object.entries({ format, version, title, dimension, ...rest }).filter(
    (entry) => !isList(entry) && entry[1] !== undefined,
  );
  const lines = [
    ...header.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`),
    ...LISTS.filter((name) => model[name].length > 0).map(
      (name) =>
        `  "${name}": [\n${model[name].map((item) => `    ${itemText(item)}`).join(",\n")}\n  ]`,
    ),
  ];
  return `{\n${lines.join(",\n")}\n}\n`;
}

function itemText(item: object): string {
  if (!("loads" in item) || !Array.isArray(item.loads) || item.loads.length === 0)
    return JSON.stringify(item);
  const { loads, ...head } = item;
  return `${JSON.stringify(head).slice(0, -1)},"loads":[\n${loads.map((load) => `      ${JSON.stringify(load)}`).join(",\n")}\n    ]}`;
}
