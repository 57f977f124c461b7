import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DESIGNS } from "../../src/designs/index";
import { isSameName } from "../../src/templates/json";
import { withTemplate } from "../../src/templates/library";
import { templateInputs } from "../../src/templates/template";
import type { Form } from "../form/form";
import { ActionNotice, Button, Buttons, TextField, useAction } from "../ui";
import { basisOf, departuresOf, templateOf } from "./form-template";
import type { Library } from "./use-library";

function changesOf(form: Form): string[] {
  return DESIGNS.flatMap((design) => {
    const departures = departuresOf(form, design);
    const labels = templateInputs(design).flatMap(({ key, label }) => (key in departures ? label : []));
    return labels.length > 0 ? `${design.name}: ${labels.join(", ")}` : [];
  });
}

export function SaveTemplate({ form, library }: { form: Form; library: Library }): JSX.Element {
  const [name, setName] = useState("");
  const action = useAction();
  const exists = library.kept?.some((kept) => isSameName(kept.name, name.replace(/\s+/g, " ").trim()));
  const changes = changesOf(form);

  async function save(): Promise<string> {
    const template = templateOf(form, name);
    await library.change((kept) => withTemplate(kept, template));
    return `Saved “${template.name}”. Export it to give it to colleagues.`;
  }

  return (
    <>
      <p>It holds the title block and products above, and these from the design form:</p>
      <ul>
        <li>
          {form.system} units, {basisOf(form)}
        </li>
        {(changes.length > 0 ? changes : ["The standard losses and load factors"]).map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
      <TextField wide label="Template name" value={name} onInput={setName} />
      <Buttons>
        <Button kind="primary" busy={action.busy} onClick={() => action.run(save)}>
          {exists ? "Replace template" : "Save template"}
        </Button>
      </Buttons>
      <ActionNotice action={action} />
    </>
  );
}
