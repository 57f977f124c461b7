// The part of a sheet that exceljs can write: cells, styles, validation, highlights and page set-up.
import type ExcelJS from "exceljs";
import { areaAddress, cellAddress } from "../../src/sheet/address";
import { type Cell, type Highlight, MARGINS, type SheetModel, type Validation } from "../../src/sheet/model";
import { FONT, STYLES, TONES } from "../../src/sheet/styles";
import { clip, storedText } from "./xml";

/**
 * A file counts column widths in digits of its default font. A digit of this one is 6 pt wide on screen and
 * within 2% of that on paper, where the usual Calibri differs by 6%.
 */
export const DEFAULT_FONT = { name: FONT, size: 11, digitWidth: 6 };

const PAPER_CODES = { Letter: 1, A4: 9 };

/** Excel takes a file with more for a damaged one. */
const MAX_BREAKS = 1023;

const argb = (color: string): { argb: string } => ({ argb: `FF${color.slice(1).toUpperCase()}` });

function styleOf(cell: Cell): Partial<ExcelJS.Style> {
  const { size, bold, italic, color = "#000000", fill, align = "left", wrap, border } = STYLES[cell.style];
  const line = border && ({ style: "thin", color: argb(border.color) } as const);
  // The Text format keeps "=1+1" or "007" as it is when someone edits the cell.
  const looksTyped =
    !cell.formula && typeof cell.value === "string" && /^[=+\-@\d].{0,250}$/.test(cell.value);
  return {
    font: { name: FONT, family: 2, size, bold, italic, color: argb(color) },
    alignment: { horizontal: align, vertical: "middle", wrapText: wrap },
    numFmt: cell.format ?? (looksTyped ? "@" : undefined),
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: argb(fill) } : undefined,
    border: border?.sides === "all" ? { top: line, left: line, right: line, bottom: line } : { bottom: line },
  };
}

function valueOf(cell: Cell): ExcelJS.CellValue {
  if (typeof cell.value === "number" && !Number.isFinite(cell.value))
    throw new Error(`${cellAddress(cell)} holds ${cell.value}`);
  const value = typeof cell.value === "string" ? storedText(cell.value) : cell.value;
  if (cell.formula) return { formula: cell.formula.slice(1), result: value };
  return value === "" ? null : value;
}

function validationOf(validation: Validation): ExcelJS.DataValidation {
  const messages = {
    showInputMessage: true,
    showErrorMessage: true,
    prompt: clip(validation.prompt, 255),
    error: clip(validation.error, 224),
  };
  return validation.kind === "list"
    ? { ...messages, type: "list", formulae: [`"${validation.options.join(",").replaceAll('"', '""')}"`] }
    : { ...messages, type: validation.kind, operator: "between", formulae: [validation.min, validation.max] };
}

function ruleOf(highlight: Highlight, priority: number): ExcelJS.ConditionalFormattingRule {
  if (highlight.kind === "scale") {
    const unset = [{ type: "min" }, { type: "percentile", value: 50 }, { type: "max" }] as const;
    const cfvo = unset.map((stop, index): ExcelJS.Cvfo => {
      const value = highlight.stops[index]?.value;
      return value === undefined ? stop : { type: "num", value };
    });
    return { type: "colorScale", priority, cfvo, color: highlight.stops.map(({ color }) => argb(color)) };
  }
  const { color, fill, bold, strike } = TONES[highlight.tone];
  const style: Partial<ExcelJS.Style> = {
    font: { color: argb(color), bold, strike },
    fill: fill ? { type: "pattern", pattern: "solid", bgColor: argb(fill) } : undefined,
  };
  return { type: "expression", priority, formulae: [highlight.formula.slice(1)], style };
}

function pageOptions({ print, frozenRows }: SheetModel): Partial<ExcelJS.AddWorksheetOptions> {
  const inches = Object.entries({ ...MARGINS, header: MARGINS.footer }).map(([side, points]) => [
    side,
    points / 72,
  ]);
  const font = `&8&"${FONT},Regular"`;
  const footer = storedText(print.footer, 80).replaceAll("&", "&&");
  return {
    properties: { dyDescent: 0.25 },
    views: [
      {
        showGridLines: false,
        ...(frozenRows ? { state: "frozen", ySplit: frozenRows } : { state: "normal" }),
      },
    ],
    pageSetup: {
      paperSize: PAPER_CODES[print.paper],
      orientation: print.landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: Object.fromEntries(inches) as ExcelJS.Margins,
    },
    headerFooter: { oddFooter: `&L${font}${footer}&C${font}&A&R${font}Page &P of &N` },
  };
}

/** exceljs has these on a worksheet, and leaves them out of its types. */
interface Untyped {
  dataValidations: { add(area: string, validation: ExcelJS.DataValidation): void };
  rowBreaks: { id: number; max: number; man: 1 }[];
}

export function addWorksheet(workbook: ExcelJS.Workbook, sheet: SheetModel): void {
  const worksheet = workbook.addWorksheet(sheet.name, pageOptions(sheet)) as ExcelJS.Worksheet & Untyped;
  // The millionth keeps exceljs from dropping a width that equals its own default.
  worksheet.columns = sheet.columnWidths.map((points) => ({
    width: points / DEFAULT_FONT.digitWidth + 1e-6,
  }));
  sheet.rowHeights.forEach((height, index) => {
    Object.assign(worksheet.getRow(index + 1), { height, hidden: index >= (sheet.hiddenFrom ?? Infinity) });
  });

  // exceljs looks a style up by identity before it falls back on comparing XML.
  const styles = new Map<string, Partial<ExcelJS.Style>>();
  for (const cell of sheet.cells) {
    const [row, column, { span = 1, validation }] = [cell.row + 1, cell.column + 1, cell];
    const style = styleOf(cell);
    const key = `${cell.style} ${style.numFmt}`;
    if (!styles.has(key)) styles.set(key, style);
    Object.assign(worksheet.getCell(row, column), { value: valueOf(cell), style: styles.get(key) });
    if (span > 1) worksheet.mergeCells(row, column, row, column + span - 1);
    // Given as an area, since exceljs joins single cells into areas that can overlap.
    const area = `${cellAddress(cell)}:${cellAddress({ row: cell.row, column: cell.column + span - 1 })}`;
    if (validation) worksheet.dataValidations.add(area, validationOf(validation));
  }
  sheet.highlights.forEach((highlight, index) => {
    worksheet.addConditionalFormatting({
      ref: areaAddress(highlight.area),
      rules: [ruleOf(highlight, index + 1)],
    });
  });
  worksheet.rowBreaks = sheet.print.breaks
    .slice(0, MAX_BREAKS)
    .map((row) => ({ id: row, max: 16_383, man: 1 }));
}
