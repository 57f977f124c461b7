import type { ComponentChildren, JSX } from "preact";
import type { SheetModel } from "../../../src/sheet/model";
import { ActionNotice, Button, Buttons, useAction } from "../../ui";
import type { Workbook } from "../../workbook/workbook";

interface Props {
  workbook?: Workbook;
  /** Undefined while there is nothing to write. */
  sheet?(): SheetModel;
  text: string;
  label?: string;
  /** Other buttons in the same row. */
  children?: ComponentChildren;
}

/** Adds a sheet to the workbook, and says how that went. */
export function CreateButton({ workbook, sheet, text, label, children }: Props): JSX.Element {
  const action = useAction();
  const create = (): void =>
    void action.run(async () => sheet && workbook && `Created "${await workbook.addSheets([sheet()])}".`);
  return (
    <>
      <Buttons>
        <Button
          kind="primary"
          label={label}
          disabled={!workbook || !sheet}
          busy={action.busy}
          onClick={create}
        >
          {text}
        </Button>
        {children}
      </Buttons>
      <ActionNotice action={action} busyText="Writing the sheet…" />
    </>
  );
}
