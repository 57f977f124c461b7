import { VERSION } from "../../../../src/version";
import { wallSheet } from "../../workbook/samples";

/** A wall sheet stamped 0.9.0. If `isWrong`, its own formula gives twice the capacity in its first check. */
export function oldSheet(isWrong: boolean) {
  const model = wallSheet();
  const { ptm_record: record, ptm_summary: summary } = model.names;
  const { row } = model.cells.find((cell) => cell.row >= summary.row && typeof cell.value === "number");
  const cells = model.cells.map((cell) => {
    if (cell.row === record.row && cell.column === 1)
      return { ...cell, value: String(cell.value).replace(VERSION, "0.9.0") };
    if (isWrong && cell.row === row && cell.column === 7)
      return { ...cell, formula: `=2*${cell.formula.slice(1)}` };
    return cell;
  });
  const firstCheck = cells.find((cell) => cell.row === row).value as string;
  return { model: { ...model, name: "Old", cells }, firstCheck, row };
}
