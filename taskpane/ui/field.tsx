import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";

export interface FieldProps {
  label: string;
  /** Shown when the button beside the label is pressed, and always given to screen readers. */
  help?: string;
  /** Always in sight, under the control. */
  note?: ComponentChildren;
  error?: string;
  /** Puts the control under its label, at full width. */
  wide?: boolean;
  name?: string;
  disabled?: boolean;
}

interface ControlAttributes {
  id: string;
  name?: string;
  disabled?: boolean;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

interface FrameProps extends FieldProps {
  unit?: string;
  control(attributes: ControlAttributes): ComponentChildren;
}

/** The label, unit, help and error around any control. */
function Field({ label, help, note, error, wide, unit, name, disabled, control }: FrameProps): JSX.Element {
  const id = useId();
  const [showsHelp, setShowsHelp] = useState(false);
  const described = Object.entries({ unit, error, note, help }).filter(([, text]) => text);
  return (
    <div class={wide ? "ptm-field ptm-wide" : "ptm-field"}>
      <div class="ptm-label">
        <label for={id}>{label}</label>
        {help && (
          <button
            type="button"
            class="ptm-help"
            aria-label={`Help: ${label}`}
            aria-expanded={showsHelp}
            aria-controls={`${id}-help`}
            onClick={() => setShowsHelp(!showsHelp)}
          >
            ?
          </button>
        )}
      </div>
      <div class="ptm-control">
        {control({
          id,
          name,
          disabled,
          "aria-invalid": Boolean(error),
          "aria-describedby": described.map(([part]) => `${id}-${part}`).join(" "),
        })}
        {unit !== undefined && (
          <span id={`${id}-unit`} class="ptm-unit">
            {unit}
          </span>
        )}
      </div>
      {error && (
        <p id={`${id}-error`} class="ptm-error">
          {error}
        </p>
      )}
      {note && (
        <p id={`${id}-note`} class="ptm-hint">
          {note}
        </p>
      )}
      {help && (
        <p id={`${id}-help`} class="ptm-hint ptm-help-text" hidden={!showsHelp}>
          {help}
        </p>
      )}
    </div>
  );
}

export interface TextFieldProps extends FieldProps {
  value: string;
  onInput(value: string): void;
  /** Makes it a field for a number. "" is a number with no unit. */
  unit?: string;
  placeholder?: string;
}

export function TextField({ value, onInput, placeholder, ...frame }: TextFieldProps): JSX.Element {
  return (
    <Field
      {...frame}
      control={(attributes) => (
        <input
          {...attributes}
          type="text"
          class={frame.unit === undefined ? undefined : "ptm-number"}
          autocomplete="off"
          spellcheck={false}
          value={value}
          placeholder={placeholder}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    />
  );
}

export type Option<Value extends string> = Value | { value: Value; label: string };

export interface SelectFieldProps<Value extends string> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  ...frame
}: SelectFieldProps<Value>): JSX.Element {
  return (
    <Field
      {...frame}
      control={(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as Value)}
        >
          {options
            .map((option) => (typeof option === "string" ? { value: option, label: option } : option))
            .map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ))}
        </select>
      )}
    />
  );
}
