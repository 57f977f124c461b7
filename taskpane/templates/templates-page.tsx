import type { JSX } from "preact";
import { FIRM_FIELDS } from "../../src/templates/template";
import { withTitle } from "../form/form";
import { TitleFields } from "../form/title-fields";
import type { FormStore } from "../form/use-form";
import { Fold, useAction } from "../ui";
import type { Workbook } from "../workbook/workbook";
import { LogoField } from "./logo-field";
import { OwnTendons } from "./own-tendons";
import { SaveTemplate } from "./save-template";
import { TemplateList } from "./template-list";
import { useLibrary } from "./use-library";

export function TemplatesPage({ workbook, store }: { workbook?: Workbook; store: FormStore }): JSX.Element {
  const { form, edit } = store;
  const action = useAction();
  const library = useLibrary(workbook, action);
  return (
    <div>
      <Fold title={workbook ? "In this workbook" : "Kept until this page closes"} startsOpen>
        <TemplateList library={library} store={store} action={action} />
      </Fold>
      <Fold title="Title block and logo" startsOpen>
        <TitleFields fields={FIRM_FIELDS} form={form} edit={edit} />
        <LogoField logo={form.titleBlock.logo} onChange={(logo) => edit((now) => withTitle(now, { logo }))} />
      </Fold>
      <Fold
        title="Own tendon products"
        badge={form.tendons.length > 0 ? String(form.tendons.length) : undefined}
      >
        <OwnTendons form={form} edit={edit} />
      </Fold>
      <Fold title="Save as a template" startsOpen>
        <SaveTemplate form={form} library={library} />
      </Fold>
    </div>
  );
}
