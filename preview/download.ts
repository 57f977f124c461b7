import type { SheetModel } from "../src/sheet/model";
import { saveFile } from "../taskpane/ui";
import { rasterise } from "../taskpane/workbook/raster";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Saves plain-style sheets as an .xlsx file. The writer is large, so it is loaded on first use. */
export async function download(sheets: SheetModel[], fileName: string): Promise<void> {
  const { writeXlsx } = await import(/* webpackChunkName: "xlsx" */ "../cli/xlsx/write-xlsx");
  const bytes = new Uint8Array(await writeXlsx(sheets, rasterise));
  saveFile(new Blob([bytes], { type: XLSX }), fileName);
}
