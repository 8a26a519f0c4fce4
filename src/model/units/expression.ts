// What people type into a field: "3 ft", "2*1,5", 5' 6", "12 kN/m", "sqrt(2)/2".
import { GussetError } from "../error";
import type { Units } from "../model";
import { nearestWord, quoted } from "../text";
import { METRIC, powersOf, shownUnit, storedSize, type Quantity } from "./quantities";
import { powers, UNITS, type Powers, type Unit } from "./table";

const TOKEN = /\s*((?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?|°[CF]?|[a-z]+|\S)/gi;
const BARE = powers(0, 0);
const SUPERSCRIPT_POWERS: Record<string, string> = { "²": "^2", "³": "^3", "⁴": "^4" };
const FUNCTIONS = new Map<string, (x: number) => number>([
  ["sqrt", Math.sqrt],
  ["sin", (degrees) => Math.sin((degrees * Math.PI) / 180)],
  ["cos", (degrees) => Math.cos((degrees * Math.PI) / 180)],
  ["tan", (degrees) => Math.tan((degrees * Math.PI) / 180)],
]);

const samePowers = (a: Powers, b: Powers) => a.every((power, k) => power === b[k]);
const isBare = (value: Unit) => samePowers(value.powers, BARE);
const bare = (size: number): Unit => ({ size, powers: BARE });
const isNumber = (token = "") => /^[.,]?\d/.test(token);

function times(a: Unit, b: Unit, power = 1): Unit {
  const [force, length, time, temperature, angle] = a.powers.map(
    (own, k) => own + power * b.powers[k],
  );
  return {
    size: power === -1 ? a.size / b.size : a.size * b.size ** power,
    powers: [force, length, time, temperature, angle],
  };
}

function fail(message: string): never {
  throw new GussetError("invalid", message);
}

/** The typed value in the file's units. A number with no unit is in the unit that the field shows. */
export function parseQuantity(text: string, quantity: Quantity, units: Units | undefined): number {
  if (text.length > 200) fail("That is too long for a number.");
  const plain = text
    .replace(/[−–]/g, "-")
    .replace(/[×·]/g, "*")
    .replace(/[²³⁴]/g, (mark) => SUPERSCRIPT_POWERS[mark])
    .replace(/\b(mm|cm|m|in|ft)([234])(?![\d.,]|\s*in\b)/g, "$1^$2");
  const tokens = [...plain.matchAll(TOKEN)].map((match) => match[1]);
  const accept = (token: string) => tokens[0] === token && tokens.shift() !== undefined;
  const shown = shownUnit(quantity, units);
  const shownAsUnit: Unit = {
    size: storedSize(quantity, units ?? METRIC) / shown.factor,
    powers: powersOf(quantity),
  };

  function sum(): Unit {
    let total = product();
    let leadsWithMinus = total.size < 0;
    for (;;) {
      // Feet and inches are written side by side, and share their sign.
      const sideBySide = isNumber(tokens[0]) && !isBare(total);
      const sign = accept("+") ? 1 : accept("-") ? -1 : sideBySide ? (leadsWithMinus ? -1 : 1) : 0;
      if (sign === 0) return total;
      let term = product();
      if (sideBySide && isBare(term)) fail("Give the last number a unit too.");
      if (isBare(total) !== isBare(term))
        [total, term] = [total, term].map((value) =>
          isBare(value) ? times(value, shownAsUnit) : value,
        );
      if (!samePowers(total.powers, term.powers)) fail("Those units cannot be added.");
      total = { ...total, size: total.size + sign * term.size };
      leadsWithMinus = sign < 0;
    }
  }

  function product(): Unit {
    let value = factor();
    for (;;) {
      if (accept("/")) value = times(value, factor(), -1);
      else if (accept("*") || /^[a-z°'"(]/i.test(tokens[0] ?? "")) value = times(value, factor());
      else return value;
    }
  }

  function factor(): Unit {
    if (accept("-")) return times(bare(-1), factor());
    if (accept("+")) return factor();
    const base = atom();
    return accept("^") ? times(bare(1), base, factor().size) : base;
  }

  function atom(): Unit {
    const token = tokens.shift() ?? fail("A number is missing.");
    if (isNumber(token)) {
      if (/^[1-9]\d{0,2},\d{3}$/.test(token))
        fail(
          `${token} can be read two ways. Write ${token.replace(",", "")} or ${token.replace(",", ".")}.`,
        );
      return bare(Number(token.replace(",", ".")));
    }
    if (token === "(") {
      const inner = sum();
      return accept(")") ? inner : fail("A bracket is not closed.");
    }
    if (token === "pi") return bare(Math.PI);
    const apply = FUNCTIONS.get(token);
    if (apply) {
      const argument = atom();
      return isBare(argument) ? bare(apply(argument.size)) : fail(`Give ${token} a plain number.`);
    }
    if (!/^[a-z°'"]/i.test(token)) fail(`${quoted(token)} does not belong in a number.`);
    return (
      UNITS.get(token) ??
      fail(`${quoted(token)} is not a unit. Did you mean ${nearestWord(token, [...UNITS.keys()])}?`)
    );
  }

  const value = sum();
  if (tokens.length > 0) fail(`${quoted(tokens[0])} does not belong there.`);
  if (!(Math.abs(value.size) < 1e90)) fail("That is not a finite number.");
  if (isBare(value)) return value.size / shown.factor;
  if (!units && shown.label === "")
    fail("This model has no units yet. Name them first, or type a plain number.");
  if (!samePowers(value.powers, shownAsUnit.powers))
    fail(`That unit does not fit here; this field takes ${shown.label || "a plain number"}.`);
  return Number((value.size / storedSize(quantity, units ?? METRIC)).toPrecision(15));
}
