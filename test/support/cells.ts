// Finding and comparing cells, in any Workbook.
import { cellAddress, cellArea } from "../../src/sheet/address";
import type { Area, Position, SheetModel } from "../../src/sheet/model";
import type { Workbook } from "../../taskpane/workbook/workbook";

/** "B4", "A1:C3", a position or an area. */
export type Where = string | Position | Area;

function cornerAt(address: string): Position {
  const [, letters = "", row] = /([A-Z]+)\$?(\d+)/.exec(address) ?? [];
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  return { row: Number(row) - 1, column: column - 1 };
}

export function areaAt(where: Where): Area {
  if (typeof where !== "string") return "rows" in where ? where : cellArea(where);
  const [first, last] = [cornerAt(where), cornerAt(where.slice(where.indexOf(":") + 1))];
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}

const agrees = (actual: unknown, expected: unknown) =>
  typeof actual === "number" && typeof expected === "number"
    ? // The floor is for differences of equal numbers, which leave only rounding.
      Math.abs(actual - expected) <= Math.max(1e-9 * Math.abs(expected), 1e-11)
    : actual === expected;

/**
 * Every formula cell of the model whose value on the sheet is not the one that the model carries (numbers to a
 * relative 1e-9). The sheet may have been made from another model and edited since.
 */
export async function mismatches(workbook: Pick<Workbook, "readArea">, sheet: string, model: SheetModel) {
  const cells = model.cells.filter(({ formula, value }) => formula !== undefined && value !== undefined);
  if (cells.length === 0) throw new Error("The model has no formula with a value to compare.");
  const area = { row: 0, column: 0, rows: model.rowHeights.length, columns: model.columnWidths.length };
  const { values } = await workbook.readArea(sheet, area);
  return cells
    .map((cell) => ({
      address: cellAddress(cell),
      formula: cell.formula,
      expected: cell.value,
      actual: values[cell.row]?.[cell.column],
    }))
    .filter(({ actual, expected }) => !agrees(actual, expected));
}
