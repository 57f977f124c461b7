import { rasterise } from "../../../cli/xlsx/rasterise";
import { writeXlsx } from "../../../cli/xlsx/write-xlsx";
import { pageTexts, recalculate, toPdf, withCells } from "../../support/libreoffice";
import { AWKWARD, sampleSheet } from "./sample-sheet";

let file: Uint8Array;
beforeAll(async () => {
  file = await writeXlsx([sampleSheet("O'Neil & Co"), sampleSheet()], rasterise);
});

test("LibreOffice really recalculates: left to itself it keeps a stale result", () => {
  const changed = withCells(file, [{ row: 1, column: 1, value: 4 }], 1);
  const cleared = withCells(file, [
    { row: 1, column: 1, value: null },
    { row: 1, column: 2, value: "no" },
  ]);
  expect(recalculate([changed], { force: false })[0][1].at("B3")).toBe(1234.5);

  const [[first, second], [other]] = recalculate([changed, cleared]);
  expect([first.at("B3"), second.at("B3"), second.at("B4"), other.at("B3")]).toEqual([
    1234.5,
    2469,
    "changed",
    -1,
  ]);
  expect([first, second, other].map((sheet) => sheet.named("ptm_input")[0][0])).toEqual([2, 4, ""]);
  expect(first.area({ row: 4, column: 0, rows: AWKWARD.length, columns: 1 }).flat()).toEqual(AWKWARD);
});

test("it prints with its title rows, breaks, formats, charts and footer", () => {
  const pages = pageTexts(toPdf([file])[0]);
  expect(pages).toHaveLength(4);
  for (const page of pages)
    expect(page).toMatch(/^\s*Repeated title[^]*1 R&D &P +(O'Neil & Co|Sample) +Page \d of \d/);
  expect(pages[0]).toContain("1,234.50");
  expect(pages.join()).not.toMatch(/Not printed|Hidden|###/);
  expect(pages[1]).toMatch(
    /A bar <chart>[^]*First[^]*Second[^]*A column <chart>[^]*A line <chart>[^]*1:1 & more/,
  );
  expect(pages[1]).not.toContain("bar series");
});
