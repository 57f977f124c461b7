// Univer on the page, with the PTM functions in it.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import formattingWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import drawingWords from "@univerjs/preset-sheets-drawing/locales/en-US";
import {
  createUniver,
  type FUniver,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import { SheetsSelectionsService } from "@univerjs/sheets";
import type { SheetModel } from "../../src/sheet/model";
import { registerFunctions } from "../univer/functions";
import { UniverWorkbook, type View } from "../univer/univer-workbook";
import { CellNote } from "./cell-note";
import { patchEngine } from "./engine-patches";
import { describeFunctions } from "./function-help";
import { addCharts, addPictures, redrawCharts, replacePicture } from "./pictures";
import { addHighlights, addValidation } from "./rules";
import { letScalesReadSpills, recolourScales } from "./spilled-scales";

export interface Grid {
  api: FUniver;
  workbook: UniverWorkbook;
}

function startUniver(container: HTMLElement): ReturnType<typeof createUniver> {
  return createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreWords, formattingWords, validationWords, drawingWords) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
      UniverSheetsDrawingPreset(),
    ],
  });
}

/** `noteBar` is where the selected cell's help or error is shown. */
export async function openGrid(
  container: HTMLElement,
  noteBar: HTMLElement,
  first: SheetModel,
): Promise<Grid> {
  const { univer, univerAPI: api } = startUniver(container);
  const injector = univer.__getInjector();
  const book = api.createWorkbook({ name: "PTM preview" });
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);

  patchEngine(injector);
  letScalesReadSpills(injector, book);
  const note = new CellNote(book, noteBar);
  registerFunctions(injector, (failure) => note.record(failure));
  describeFunctions(injector);
  const view: View = {
    isEditing: () => book.isCellEditing(),
    replacePicture,
    async decorate(sheet, model) {
      addValidation(sheet, model.cells);
      addHighlights(sheet, model.highlights);
      await addPictures(sheet, model.pictures);
      await addCharts(sheet, model.charts);
    },
  };
  const workbook = new UniverWorkbook(injector, book, view);

  const refresh = (): void => {
    note.show();
    redrawCharts(book.getActiveSheet());
    recolourScales(book.getActiveSheet());
  };
  api.getFormula().calculationEnd(refresh);
  workbook.onSheetActivated(refresh);
  injector.get(SheetsSelectionsService).selectionChanged$.subscribe(() => note.show());

  const blank = await workbook.sheetNames();
  await workbook.addSheets([first]);
  await workbook.deleteSheets(blank);
  return { api, workbook };
}
