// A real spreadsheet engine without a page, with the PTM functions in it.
import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { deserializeRangeWithSheet, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { type Failure, registerFunctions } from "../../preview/univer/functions";
import { areaOf } from "../../preview/univer/sheet-data";
import { UniverWorkbook } from "../../preview/univer/univer-workbook";
import { cellAddress, cellArea } from "../../src/sheet/address";
import type { Area, Position, Scalar, SheetModel } from "../../src/sheet/model";
import type { Workbook } from "../../taskpane/workbook/workbook";

/** "B4", "A1:C3", a position or an area. */
export type Where = string | Position | Area;

export function areaAt(where: Where): Area {
  if (typeof where === "string") return areaOf(deserializeRangeWithSheet(where).range);
  return "rows" in where ? where : cellArea(where);
}

const agrees = (actual, expected) =>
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
      actual: values[cell.row][cell.column],
    }))
    .filter(({ actual, expected }) => !agrees(actual, expected));
}

/** A new workbook with one empty sheet, "Sheet1". Every method waits for the calculation. Dispose of it. */
export function openWorkbook() {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  univer.registerPlugins([[UniverFormulaEnginePlugin], [UniverSheetsPlugin], [UniverSheetsFormulaPlugin]]);
  const sheets = { first: { id: "first", name: "Sheet1", rowCount: 2000, columnCount: 200 } };
  const book = FUniver.newAPI(univer).createWorkbook({ sheets, sheetOrder: ["first"] });
  const failures: Failure[] = [];
  registerFunctions(univer.__getInjector(), (failure) => failures.push(failure));
  const workbook = new UniverWorkbook(univer.__getInjector(), book);

  const values = async (sheet: string, where: Where): Promise<any[][]> =>
    (await workbook.readArea(sheet, areaAt(where))).values;
  /** As typed: text that starts with "=" is a formula, and null blanks the cell. */
  const setAll = (sheet: string, entries: Iterable<readonly [Where, Scalar | null]>) =>
    workbook.editSheet(sheet, {
      cells: Array.from(entries, ([where, typed]) => ({
        ...areaAt(where),
        ...(typeof typed === "string" && typed.startsWith("=") ? { formula: typed } : { value: typed ?? "" }),
      })),
    });

  return {
    /** The pane's Workbook. */
    workbook,
    /** Univer's own facade, to do what a user does: rename, copy, insert rows, select. */
    book,
    /** The errors of PTM calls so far, with their messages. */
    failures,
    /** Adds the sheet and returns its name. */
    add: async (model: SheetModel) => (await workbook.addSheets([model]))[0],
    set: (sheet: string, where: Where, typed: Scalar | null) => setAll(sheet, [[where, typed]]),
    setAll,
    values,
    value: async (sheet: string, where: Where) => (await values(sheet, where))[0][0],
    /** The first cell under a sheet-scoped name. */
    named: async (sheet: string, name: string): Promise<any> =>
      (await workbook.readName(sheet, name))?.values[0][0],
    mismatches: (sheet: string, model: SheetModel) => mismatches(workbook, sheet, model),
    settled: () => workbook.settled(),
    dispose: () => univer.dispose(),
  };
}
