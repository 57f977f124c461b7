import type { JSX } from "preact";
import type { TITLE_FIELDS } from "../../src/sheet/design/title-block";
import { TextField } from "../ui";
import { type EditForm, type Form, today, withTitle } from "./form";

type TitleField = (typeof TITLE_FIELDS)[number];

const LABELS: Record<TitleField, string> = {
  firm: "Firm",
  project: "Project",
  element: "Element",
  by: "By",
  checked: "Checked",
  date: "Date",
};

interface Props {
  fields: readonly TitleField[];
  form: Form;
  edit: EditForm;
}

export function TitleFields({ fields, form, edit }: Props): JSX.Element {
  const placeholders: Partial<Record<TitleField, string>> = {
    element: "Also names the sheet",
    date: today(),
  };
  return (
    <div class="ptm-title-fields ptm-stack">
      {fields.map((field) => (
        <TextField
          key={field}
          name={`title.${field}`}
          label={LABELS[field]}
          value={form.titleBlock[field] ?? ""}
          placeholder={placeholders[field]}
          onInput={(text) => edit((now) => withTitle(now, { [field]: text }))}
        />
      ))}
    </div>
  );
}
