import type { ComponentChildren, JSX } from "preact";
import type { InputGroup } from "../../src/inputs/input";
import { Fold, SelectField } from "../ui";
import { type Assessment, type FieldState, fieldState } from "./fields";
import { type EditForm, type Form, withText, withValues } from "./form";
import { InputField } from "./input-field";
import { isInForce, isTendonGroup, presetsOf } from "./presets";

export interface SectionProps {
  form: Form;
  assessment: Assessment;
  edit: EditForm;
}

/** What a fold says of the fields that it hides. */
export function summaryOf(fields: readonly FieldState[]): { badge?: string; hasError: boolean } {
  const changed = fields.filter(({ isChanged }) => isChanged).length;
  return {
    badge: changed > 0 ? `${changed} changed` : undefined,
    hasError: fields.some(({ error }) => error),
  };
}

function PresetField({
  group,
  form,
  assessment: { job },
  edit,
}: SectionProps & { group: InputGroup }): JSX.Element | null {
  const presets = presetsOf(group, form.tendons);
  if (presets.length === 0) return null;
  const current = presets.find((preset) => isInForce(preset, job));
  return (
    <SelectField
      label={isTendonGroup(group) ? "Product" : `${group.title} preset`}
      value={current?.name ?? ""}
      options={[...(current ? [] : [{ value: "", label: "Own values" }]), ...presets.map(({ name }) => name)]}
      onChange={(chosen) =>
        edit((now) => withValues(now, job.design, presets.find(({ name }) => name === chosen)?.values ?? {}))
      }
    />
  );
}

export function Group({
  children,
  ...props
}: SectionProps & { group: InputGroup; children?: ComponentChildren }): JSX.Element | null {
  const { group, form, assessment, edit } = props;
  const fields = group.inputs
    .map((input) => fieldState(input, form, assessment))
    .filter(({ isShown }) => isShown);
  if (fields.length === 0) return null;
  const advanced = fields.filter(({ input }) => input.advanced);
  const usual = fields.filter(({ input }) => !input.advanced);
  const show = (field: FieldState): JSX.Element => (
    <InputField
      key={field.input.key}
      field={field}
      job={assessment.job}
      onText={(text) => edit((now) => withText(now, field.input.key, text))}
    />
  );

  if (usual.length === 0)
    return (
      <Fold title={group.title} {...summaryOf(advanced)}>
        <PresetField {...props} />
        {advanced.map(show)}
      </Fold>
    );
  return (
    <Fold title={group.title} startsOpen hasError={summaryOf(fields).hasError}>
      <PresetField {...props} />
      {usual.map(show)}
      {advanced.length > 0 && (
        <Fold title="More" within={group.title} {...summaryOf(advanced)}>
          {advanced.map(show)}
        </Fold>
      )}
      {children}
    </Fold>
  );
}
