import type { ComponentChildren, JSX } from "preact";
import { wordsOf } from "../../../src/inputs/choice";
import { isChoice } from "../../../src/inputs/input";
import { customaryUnit } from "../../../src/units/measures";
import type { UnitSystem } from "../../../src/units/units";
import { TextField } from "../../ui";
import type { SideErrors, TypedSide } from "./side";
import "./studies.css";

interface SideFieldsProps {
  legend: string;
  typed?: TypedSide;
  errors?: SideErrors;
  system: UnitSystem;
  onChange(typed: TypedSide): void;
  /** Stands above the values, to choose the input. */
  children?: ComponentChildren;
}

const LABELS = [
  ["from", "From"],
  ["to", "To"],
  ["step", "Step"],
] as const;

function valueFields(typed: TypedSide, { errors, system, onChange }: SideFieldsProps): ComponentChildren {
  const { input } = typed;
  if (isChoice(input)) return <p class="ptm-hint">{wordsOf(input.choices).join(", ")}</p>;
  return LABELS.map(([field, label]) => (
    <TextField
      key={field}
      label={label}
      unit={customaryUnit(input.measure, system).label}
      value={typed[field]}
      error={errors?.[field]}
      onInput={(text) => onChange({ ...typed, [field]: text })}
    />
  ));
}

export function SideFields(props: SideFieldsProps): JSX.Element {
  return (
    <fieldset class="ptm-axis ptm-stack">
      <legend>{props.legend}</legend>
      {props.children}
      {props.typed && valueFields(props.typed, props)}
    </fieldset>
  );
}
