import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ActionNotice, Notice, useAction } from "../../ui";
import type { Workbook } from "../../workbook/workbook";
import type { ToolProps } from "../tool";
import { repairWorkbook, type SheetRepair } from "./repair";
import { StartButton } from "./start-button";

function sentence({ sheet, reentered, problem = "" }: SheetRepair): string {
  const formulas = `${reentered} ${reentered === 1 ? "formula" : "formulas"}`;
  return `${sheet}: ${reentered === 0 ? "left as it was" : `${formulas} entered again`}. ${problem}`;
}

export function RepairPage({ workbook }: ToolProps): JSX.Element {
  const action = useAction();
  const [repairs, setRepairs] = useState<SheetRepair[]>([]);

  async function repair(book: Workbook): Promise<string | undefined> {
    setRepairs([]);
    const found = await repairWorkbook(book);
    setRepairs(found);
    return found.length === 0 ? "No PTM formula in this workbook needs repair." : undefined;
  }

  return (
    <>
      <p>
        Excel can lose the link between a formula and the add-in. The cell then shows <code>#NAME?</code>, or
        its formula reads <code>_xldudf_PTM_…</code>, and recalculating does not help. Repair enters those
        formulas again on every sheet, and changes no other cell.
      </p>
      <StartButton workbook={workbook} action={action} work={repair}>
        Repair this workbook
      </StartButton>
      <ActionNotice action={action} busyText="Looking through the sheets…" />
      {repairs.map((one) => (
        <Notice key={one.sheet} kind={one.problem ? "warning" : "success"}>
          {sentence(one)}
        </Notice>
      ))}
    </>
  );
}
