// The sheets that need no add-in, in a second engine and on paper.
import { rasterise } from "../../../../cli/xlsx/rasterise";
import { writeXlsx } from "../../../../cli/xlsx/write-xlsx";
import { COMPARISON_DEFAULTS } from "../../../../src/research/comparison";
import { UNBONDED_METHODS } from "../../../../src/research/methods";
import { comparisonSheet } from "../../../../src/sheet/research/comparison-sheet";
import { validationSheet } from "../../../../src/sheet/research/validation-sheet";
import { pageTexts, toPdf } from "../../../support/libreoffice";

test("each prints on three pages, recalculated, with its result on the first", async () => {
  const models = [
    comparisonSheet(COMPARISON_DEFAULTS, "US", { style: "plain", paper: "Letter" }),
    validationSheet(UNBONDED_METHODS[3], "SI", "A4"),
  ];
  const withoutResults = (model) => ({
    ...model,
    cells: model.cells.map((cell) => (cell.formula ? { ...cell, value: undefined } : cell)),
  });
  const files = await Promise.all(models.map((model) => writeXlsx([withoutResults(model)], rasterise)));
  const [comparison, validation] = toPdf(files).map(pageTexts);
  expect([comparison.length, validation.length]).toEqual([3, 3]);
  expect([...comparison, ...validation].join()).not.toMatch(/###|#[A-Z]+[!?]|Err:/);
  // TEK 14-20A's wall: 7,199 lb × (3.8125 − 0.118/2) in.
  expect(comparison[0]).toMatch(/MSJC 2002\s+50\.7\s+0\.0\s+no increase\s+0\.85\s+0\.118\s+2,252/);
  expect(comparison[0]).toMatch("APPLIES");
  // García's Table 6.7 has a mean of 1.07 for the cantilever walls.
  expect(validation[0]).toMatch(/TMS 402-13(\s+\S+){6}\s+1\.07/);
});
