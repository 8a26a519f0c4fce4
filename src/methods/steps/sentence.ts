import type { Model } from "../../model/model";
import { formatCount, formatNumber } from "../../model/text";
import type { Target } from "../scene/marks";

/** Words in bold. Those that name an item light it up when pointed at. */
export interface Emphasis {
  readonly text: string;
  readonly item?: { readonly on: Target; readonly index: number };
  /** Set when the text is what the item's badge already shows. Any other name is written beside it. */
  readonly isBadge?: boolean;
}

/** Kept in pieces, never as markup, so that a user's id cannot be taken for formatting. */
export type Sentence = readonly (string | Emphasis)[];

type Piece = string | number | Emphasis | Sentence;

export const numeral = (value: number) =>
  Number.isInteger(value) ? formatCount(value).replace("-", "−") : formatNumber(value);

/** say`Node ${name.node(v)} gets number ${bold(7)}.` Numbers are formatted, and sentences nest. */
export function say(literals: TemplateStringsArray, ...pieces: Piece[]): Sentence {
  return literals.flatMap((literal, k) => {
    const piece = pieces[k] ?? [];
    return [literal, ...[typeof piece === "number" ? numeral(piece) : piece].flat()].filter(
      (part) => part !== "",
    );
  });
}

export const bold = (value: string | number): Emphasis => ({
  text: typeof value === "number" ? numeral(value) : value,
});

export const plainText = (sentence: Sentence): string =>
  sentence.map((part) => (typeof part === "string" ? part : part.text)).join("");

const MOST_NAMED = 6;

/** "a, b and c", cut short when there are many. */
export function series<T>(items: ArrayLike<T>, nameOf: (item: T) => Emphasis): Sentence {
  const count = items.length > MOST_NAMED ? MOST_NAMED - 1 : items.length;
  const parts: (string | Emphasis)[] = Array.from({ length: count }, (_, k) => nameOf(items[k]));
  if (count < items.length) parts.push(`${formatCount(items.length - count)} more`);
  return parts.flatMap((part, k) =>
    k === 0 ? [part] : [k === parts.length - 1 ? " and " : ", ", part],
  );
}

/** The model's own ids for items that an algorithm knows by number. */
export function namesIn(model: Model) {
  const one =
    (on: Target) =>
    (index: number): Emphasis => ({ text: model[on][index].id, item: { on, index } });
  const many = (on: Target) => (items: ArrayLike<number>) =>
    say`${items.length === 1 ? on.slice(0, -1) : on} ${series(items, one(on))}`;
  return {
    node: one("nodes"),
    member: one("members"),
    element: one("elements"),
    nodes: many("nodes"),
    members: many("members"),
  };
}
