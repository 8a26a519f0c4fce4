import type { Input, Values } from "../../model/generators/generator";
import type { Units } from "../../model/model";
import { Flag, optionsOf, POSITIVE, QuantityField, SelectField } from "./fields";

interface Props {
  inputs: Readonly<Record<string, Input>>;
  values: Values;
  units: Units | undefined;
  onChange(values: Values): void;
  autoFocus?: boolean;
}

/** The fields of a generator or an operation. Each change is passed on as it is typed. */
export function InputsForm({ inputs, values, units, onChange, autoFocus }: Props) {
  return Object.entries(inputs).map(([key, input], place) => {
    const common = {
      label: input.label,
      onChange: (value: Values[string]) => onChange({ ...values, [key]: value }),
    };
    if (input.kind === "flag") return <Flag key={key} {...common} value={Boolean(values[key])} />;
    if (input.kind === "choice")
      return (
        <SelectField
          key={key}
          {...common}
          value={String(values[key])}
          options={optionsOf(input.options)}
        />
      );
    const bounds =
      input.kind === "count"
        ? {
            holds: (value: number) =>
              Number.isInteger(value) && value >= input.least && value <= input.most,
            demand: `Give a whole number from ${input.least} to ${input.most}.`,
          }
        : input.positive
          ? POSITIVE
          : undefined;
    const quantity = input.kind === "count" ? "number" : input.quantity;
    return (
      <QuantityField
        key={key}
        {...common}
        live
        autoFocus={autoFocus && place === 0}
        value={Number(values[key])}
        quantity={quantity}
        units={units}
        bounds={bounds}
      />
    );
  });
}
