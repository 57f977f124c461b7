// Sheet models as an .xlsx file. The preview runs this in a browser, so it imports nothing from Node.
import ExcelJS from "exceljs";
import { unzipSync, zipSync } from "fflate";
import { addressOnSheet } from "../../src/sheet/address";
import { callsPtm, type SheetModel } from "../../src/sheet/model";
import { freeSheetName } from "../../src/sheet/sheet-name";
import { addDrawing, type Rasterise } from "./drawing";
import { addWorksheet, DEFAULT_FONT } from "./worksheet";
import { escaped, legalText, Parts } from "./xml";

function withFreeNames(sheets: readonly SheetModel[]): SheetModel[] {
  const taken: string[] = [];
  return sheets.map((sheet) => {
    // Excel would decode "_x0041_" in the tab's name, and not in the addresses that refer to it.
    const name = freeSheetName(legalText(sheet.name).replace(/_(?=x[\da-f]{4}_)/gi, " "), taken);
    taken.push(name);
    return { ...sheet, name };
  });
}

/** exceljs has no sheet-scoped names, and writes a print area that is not absolute. */
function definedNames({ name: sheet, names, print }: SheetModel, index: number): string {
  const entries = Object.entries({ ...names, "_xlnm.Print_Area": print.area }).map(
    ([name, area]) => [name, addressOnSheet(sheet, area)] as const,
  );
  if (new Set(entries.map(([name]) => name.toLowerCase())).size < entries.length)
    throw new Error(`Two names on ${sheet} differ only by case`);
  if (print.titleRows > 0)
    entries.push([
      "_xlnm.Print_Titles",
      addressOnSheet(sheet, print.area).replace(/[^!]+$/, () => `$1:$${print.titleRows}`),
    ]);
  return entries
    .map(
      ([name, address]) =>
        `<definedName name="${name}" localSheetId="${index}">${escaped(address)}</definedName>`,
    )
    .join("");
}

/** The sheets must be in the plain style. The same sheets always give the same bytes. */
export async function writeXlsx(
  sheets: readonly SheetModel[],
  rasterise: Rasterise,
  onProgress?: (sheetsDone: number) => Promise<void>,
): Promise<Uint8Array> {
  if (sheets.length === 0) throw new Error("A workbook needs a sheet");
  if (sheets.some(callsPtm))
    throw new Error("Excel does not bind PTM functions that are written into a file");
  const named = withFreeNames(sheets);
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "PTM";
  workbook.calcProperties.fullCalcOnLoad = true;
  workbook.views = [
    { x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab: 0, visibility: "visible" },
  ];
  for (const sheet of named) addWorksheet(workbook, sheet);

  const stored = new Uint8Array(await workbook.xlsx.writeBuffer({ zip: { compression: "STORE" } }));
  const parts = new Parts(unzipSync(stored, { filter: ({ name }) => !name.endsWith("/") }));
  const { name, size } = DEFAULT_FONT;
  parts.replace(
    "xl/styles.xml",
    /<font>.*?<\/font>/,
    () => `<font><sz val="${size}"/><name val="${name}"/><family val="2"/></font>`,
  );
  parts.replace("docProps/core.xml", /<dcterms:(\w+) .*?<\/dcterms:\1>/g, () => "");
  parts.replace(
    "xl/workbook.xml",
    "</sheets>",
    (end) => `${end}<definedNames>${named.map(definedNames).join("")}</definedNames>`,
  );
  for (const [index, sheet] of named.entries()) {
    if (sheet.highlights.some(({ kind }) => kind === "formula"))
      parts.replace(
        `xl/worksheets/sheet${index + 1}.xml`,
        /<cfRule type="expression"/g,
        (rule) => `${rule} stopIfTrue="1"`,
      );
    await addDrawing(parts, sheet, index + 1, rasterise);
    await onProgress?.(index + 1);
  }
  return zipSync(parts.files, { mtime: new Date(2000, 0, 1) });
}
