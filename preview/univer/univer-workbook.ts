// The pane's Workbook on Univer. It needs no page, so it also runs in Node.
import "@univerjs/sheets/facade";
import "@univerjs/sheets-formula/facade";
import { type ICellData, type Injector, IUndoRedoService } from "@univerjs/core";
import { SetWorksheetActiveOperation } from "@univerjs/sheets";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { Area, Picture, SheetModel } from "../../src/sheet/model";
import { freeSheetName } from "../../src/sheet/sheet-name";
import {
  type Block,
  type FormulaCell,
  type SheetEdit,
  type Workbook,
  WorkbookError,
} from "../../taskpane/workbook/workbook";
import { Calculation } from "./calculation";
import { formulasOn, usedPart, valuesIn } from "./cells";
import { addName, copyNamesWithSheets, namedArea, removeNames } from "./names";
import { areaOf, cellContent, rangeOf, sheetData } from "./sheet-data";

/** What only a grid on a page has. */
export interface View {
  isEditing(): boolean;
  /** Adds the model's validation, conditional formats, pictures and charts to its new sheet. */
  decorate(sheet: FWorksheet, model: SheetModel): Promise<void>;
  replacePicture(sheet: FWorksheet, picture: Picture): void;
}

const EMPTY: ICellData = { v: null, t: null, f: null, si: null, p: null };

function hostError(cause: unknown): WorkbookError {
  if (cause instanceof WorkbookError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new WorkbookError("host", `The grid refused the change, so nothing was written: ${reason}`, {
    cause,
  });
}

export class UniverWorkbook implements Workbook {
  /** True while new sheets exist but are not yet complete. */
  isWriting = false;
  private readonly calculation: Calculation;
  private readonly settings = new Map<string, string>();

  constructor(
    private readonly injector: Injector,
    private readonly book: FWorkbook,
    private readonly view?: View,
  ) {
    this.calculation = new Calculation(injector);
    copyNamesWithSheets(injector, book);
  }

  /** Resolves when no formula is waiting to be calculated. Every read waits for it. */
  settled(): Promise<void> {
    return this.calculation.settled();
  }

  async addSheets(models: readonly SheetModel[]): Promise<string[]> {
    this.refuseWhileEditing();
    const before = this.book.getActiveSheet();
    const added: FWorksheet[] = [];
    this.isWriting = true;
    try {
      const sheets = models.map((model) => {
        const sheet = this.book.insertSheet(freeSheetName(model.name, this.names()), {
          sheet: sheetData(model),
        });
        added.push(sheet);
        for (const [name, area] of Object.entries(model.names)) addName(sheet, name, area);
        this.markDirty(sheet);
        return { sheet, model };
      });
      await this.settled();
      for (const { sheet, model } of sheets) await this.view?.decorate(sheet, model);
    } catch (error) {
      for (const sheet of added) this.remove(sheet);
      this.book.setActiveSheet(before);
      throw hostError(error);
    } finally {
      this.isWriting = false;
      this.forgetUndo();
    }
    if (added[0]) this.book.setActiveSheet(added[0]);
    return added.map((sheet) => sheet.getSheetName());
  }

  async deleteSheets(names: readonly string[]): Promise<void> {
    this.refuseWhileEditing();
    const sheets = [...new Set(names)].map((name) => this.sheet(name));
    if (sheets.length === this.book.getNumSheets())
      throw new WorkbookError("host", "A workbook must keep at least one sheet.");
    for (const sheet of sheets) this.remove(sheet);
    this.forgetUndo();
    await this.settled();
  }

  async editSheet(name: string, { cells, picture }: SheetEdit): Promise<void> {
    this.refuseWhileEditing();
    const sheet = this.sheet(name);
    const matrix: Record<number, Record<number, ICellData>> = {};
    for (const cell of cells) (matrix[cell.row] ??= {})[cell.column] = { ...EMPTY, ...cellContent(cell) };
    try {
      // The picture goes first, since only it can fail.
      if (picture) this.view?.replacePicture(sheet, picture);
      if (cells.length > 0) sheet.getRange(0, 0).setValues(matrix);
    } catch (error) {
      throw hostError(error);
    }
    await this.settled();
  }

  async recalculate(name: string): Promise<void> {
    this.markDirty(this.sheet(name));
    await this.settled();
  }

  sheetNames(): Promise<string[]> {
    return Promise.resolve(this.names());
  }

  activeSheet(): Promise<string> {
    return Promise.resolve(this.book.getActiveSheet().getSheetName());
  }

  onSheetActivated(listener: () => void): () => void {
    const subscription = this.book.onCommandExecuted(({ id }) => {
      if (id === SetWorksheetActiveOperation.id) listener();
    });
    return () => subscription.dispose();
  }

  async readName(sheet: string, name: string): Promise<Block | undefined> {
    const area = namedArea(this.sheet(sheet), name);
    return area && (await this.readArea(sheet, area));
  }

  async readArea(sheet: string, area: Area): Promise<Block> {
    await this.settled();
    return { sheet, area, values: valuesIn(this.sheet(sheet), area) };
  }

  async readSelection(maxCells: number): Promise<Block> {
    this.refuseWhileEditing();
    await this.settled();
    const sheet = this.book.getActiveSheet();
    const area = usedPart(sheet, areaOf((sheet.getActiveRange() ?? sheet.getRange(0, 0)).getRange()));
    if (area.rows * area.columns > maxCells) {
      const most = maxCells.toLocaleString("en-US");
      throw new WorkbookError("too-large", `The selection has more than ${most} cells. Select fewer.`);
    }
    return this.readArea(sheet.getSheetName(), area);
  }

  async readFormulas(sheet: string): Promise<FormulaCell[]> {
    await this.settled();
    return formulasOn(this.sheet(sheet));
  }

  readSetting(key: string): Promise<string | undefined> {
    return Promise.resolve(this.settings.get(key));
  }

  writeSetting(key: string, value: string): Promise<void> {
    this.settings.set(key, value);
    return Promise.resolve();
  }

  private names(): string[] {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheetByName(name);
    if (!sheet)
      throw new WorkbookError("host", `There is no sheet "${name}". It may have been renamed or deleted.`);
    return sheet;
  }

  private markDirty(sheet: FWorksheet): void {
    const range = rangeOf({ row: 0, column: 0, rows: sheet.getMaxRows(), columns: sheet.getMaxColumns() });
    this.calculation.start([{ unitId: this.book.getId(), sheetId: sheet.getSheetId(), range }]);
  }

  private remove(sheet: FWorksheet): void {
    removeNames(sheet);
    this.book.deleteSheet(sheet);
  }

  /** A sheet is written in many steps, and undoing some of them would leave it half made. */
  private forgetUndo(): void {
    this.injector.get(IUndoRedoService).clearUndoRedo(this.book.getId());
  }

  private refuseWhileEditing(): void {
    if (this.view?.isEditing())
      throw new WorkbookError(
        "editing",
        "A cell is being edited. Press Enter or Esc in the grid, then try again.",
      );
  }
}
