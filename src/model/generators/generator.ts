import type { Model } from "../model";
import type { Quantity } from "../units/quantities";

/** One line of a form. */
export type Input = { readonly label: string } & (
  | {
      readonly kind: "count";
      readonly initial: number;
      readonly least: number;
      readonly most: number;
    }
  | {
      readonly kind: "measure";
      readonly initial: number;
      readonly quantity: Quantity;
      readonly positive: boolean;
    }
  | { readonly kind: "flag"; readonly initial: boolean }
  | { readonly kind: "choice"; readonly initial: string; readonly options: readonly string[] }
);

export type Values = Readonly<Record<string, number | string | boolean>>;

export const initialValues = (inputs: Readonly<Record<string, Input>>): Values =>
  Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, input.initial]));

export interface Generator {
  readonly name: string;
  readonly inputs: Readonly<Record<string, Input>>;
  /** Measures are in metres and kilonewtons. Inputs that are left out take their initial values. */
  build(values?: Values): Model;
}

export const count = (label: string, initial: number, least: number, most: number) =>
  ({ kind: "count", label, initial, least, most }) as const;
export const length = (label: string, initial: number) =>
  ({ kind: "measure", label, initial, quantity: "length", positive: true }) as const;
export const load = (label: string, initial: number, quantity: Quantity = "force") =>
  ({ kind: "measure", label, initial, quantity, positive: false }) as const;
export const choice = <const T extends string>(label: string, ...options: T[]) =>
  ({ kind: "choice", label, initial: options[0], options }) as const;

export function defineGenerator<Inputs extends Record<string, Input>>(
  name: string,
  inputs: Inputs,
  build: (values: { [Key in keyof Inputs]: Inputs[Key]["initial"] }) => Model,
): Generator {
  return {
    name,
    inputs,
    build: (values) =>
      build({ ...initialValues(inputs), ...values } as Parameters<typeof build>[0]),
  };
}

/** 0, 1, … up to and including `last`. */
export const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, k) => k);

/** Every pair of one from each. */
export const pairs = (first: readonly number[], second: readonly number[]): [number, number][] =>
  second.flatMap((b) => first.map((a): [number, number] => [a, b]));
