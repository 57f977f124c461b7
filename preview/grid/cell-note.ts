// The line under the grid. It stands in for two things of Excel's that Univer lacks: the message behind a
// custom function's #VALUE!, and the prompt of a validated cell.
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { cellAddress } from "../../src/sheet/address";
import type { Position } from "../../src/sheet/model";
import { valueAt } from "../univer/cells";
import type { Failure } from "../univer/functions";

const HINT = "Select an input to read its help, or a PTM function's #VALUE! to read the reason.";

const keyOf = (sheetId: string, cell: Position): string => `${sheetId}!${cellAddress(cell)}`;
const formulaAt = (sheet: FWorksheet, { row, column }: Position): string =>
  sheet.getRange(row, column).getFormula();

export class CellNote {
  /** Each with the formula that failed, which tells whether the message still belongs to the cell. */
  private readonly failures = new Map<string, Failure & { formula: string }>();

  constructor(
    private readonly book: FWorkbook,
    private readonly bar: HTMLElement,
  ) {}

  record(failure: Failure): void {
    const sheet = this.book.getSheetBySheetId(failure.sheetId);
    if (!sheet) return;
    const formula = formulaAt(sheet, failure.anchor);
    this.failures.set(keyOf(failure.sheetId, failure.cell), { ...failure, formula });
  }

  show(): void {
    const sheet = this.book.getActiveSheet();
    const selected = sheet.getActiveCell() ?? sheet.getRange(0, 0);
    const cell = { row: selected.getRow(), column: selected.getColumn() };
    // Enter moves the selection down, off the formula that has just been typed.
    const failure = this.reasonAt(sheet, cell) ?? this.reasonAt(sheet, { ...cell, row: cell.row - 1 });
    this.bar.textContent = failure ?? (selected.getDataValidation()?.rule.prompt || HINT);
    this.bar.classList.toggle("failure", failure !== undefined);
  }

  private reasonAt(sheet: FWorksheet, cell: Position): string | undefined {
    const failure = cell.row < 0 ? undefined : this.failures.get(keyOf(sheet.getSheetId(), cell));
    if (!failure?.message || valueAt(sheet, cell) !== "#VALUE!") return undefined;
    const isCurrent = formulaAt(sheet, failure.anchor) === failure.formula;
    return isCurrent ? `${cellAddress(cell)}: ${failure.message}` : undefined;
  }
}
