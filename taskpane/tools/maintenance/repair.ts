import { repairedFormula } from "../../../src/maintenance/repair";
import { cellAddress } from "../../../src/sheet/address";
import type { Position } from "../../../src/sheet/model";
import { type Workbook, WorkbookError } from "../../workbook/workbook";

export interface SheetRepair {
  sheet: string;
  reentered: number;
  /** Why the sheet was left as it was, or what is still wrong with it. */
  problem?: string;
}

const ADDRESSES_SHOWN = 5;

async function brokenCells(workbook: Workbook, sheet: string): Promise<(Position & { formula: string })[]> {
  return (await workbook.readFormulas(sheet)).flatMap(({ row, column, formula, value }) => {
    const repaired = repairedFormula(formula, value);
    return repaired ? [{ row, column, formula: repaired }] : [];
  });
}

/** Undefined if nothing on the sheet needs repair. If it throws, the sheet is as it was. */
export async function repairSheet(workbook: Workbook, sheet: string): Promise<SheetRepair | undefined> {
  const cells = await brokenCells(workbook, sheet);
  if (cells.length === 0) return undefined;
  await workbook.editSheet(sheet, { cells });

  const done = { sheet, reentered: cells.length };
  try {
    await workbook.recalculate(sheet);
    const left = await brokenCells(workbook, sheet);
    if (left.length === 0) return done;
    const where = left.slice(0, ADDRESSES_SHOWN).map(cellAddress).join(", ");
    const more = left.length > ADDRESSES_SHOWN ? ` and ${left.length - ADDRESSES_SHOWN} more` : "";
    return {
      ...done,
      problem: `#NAME? remains in ${where}${more}. Look there for another name that is unknown.`,
    };
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return { ...done, problem: "The results could not be read back. Run Repair again to check them." };
  }
}

/** Each sheet is repaired wholly or not at all, and one that cannot be does not hold up the others. */
export async function repairWorkbook(workbook: Workbook): Promise<SheetRepair[]> {
  const repairs: SheetRepair[] = [];
  for (const sheet of await workbook.sheetNames()) {
    try {
      const repair = await repairSheet(workbook, sheet);
      if (repair) repairs.push(repair);
    } catch (error) {
      if (!(error instanceof WorkbookError)) throw error;
      const holdsForAll = error.fault === "editing" || error.fault === "functions-not-ready";
      if (holdsForAll && repairs.length === 0) throw error;
      repairs.push({ sheet, reentered: 0, problem: error.message });
    }
  }
  return repairs;
}
