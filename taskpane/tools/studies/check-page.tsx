import type { JSX } from "preact";
import { checkSheet } from "../../../src/sheet/studies/check-sheet";
import { ActionNotice, Button, Buttons, Notice, useAction } from "../../ui";
import type { ToolProps } from "../tool";
import { NEEDS_WORKBOOK } from "./create-linked";

export function CheckPage({ workbook, job, sheetOptions }: ToolProps): JSX.Element {
  const action = useAction();
  if (!workbook) return <Notice>{NEEDS_WORKBOOK}</Notice>;
  const create = (): Promise<void> =>
    action.run(async () => `Created "${await workbook.addSheets([checkSheet(job, sheetOptions.paper)])}".`);
  return (
    <div class="ptm-stack">
      <p>
        The block lists the inputs of the design in the form, and under them <code>PTM.CHECK</code> gives
        every check. It needs no other sheet, so you can copy its rows anywhere.
      </p>
      <Buttons>
        <Button kind="primary" busy={action.busy} onClick={() => void create()}>
          Create check block
        </Button>
      </Buttons>
      <ActionNotice action={action} busyText="Writing the sheet…" />
    </div>
  );
}
