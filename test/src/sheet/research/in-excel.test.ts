// Through the real office.js, to a stand-in for the host that refuses what Excel's documented limits refuse.
import { FUNCTIONS } from "../../../../src/catalog";
import { COMPARISON_DEFAULTS } from "../../../../src/research/comparison";
import { UNBONDED_METHODS } from "../../../../src/research/methods";
import { comparisonSheet } from "../../../../src/sheet/research/comparison-sheet";
import { exampleSheet } from "../../../../src/sheet/research/example-sheet";
import { validationSheet } from "../../../../src/sheet/research/validation-sheet";
import { openExcel } from "../../../support/office-workbook";

let host, workbook;
beforeAll(async () => ({ host, workbook } = await openExcel()));
beforeEach(() => host.reset());

test.each<[string, () => any[]]>([
  [
    "comparison",
    () =>
      (["ptm", "plain"] as const).map((style) =>
        comparisonSheet(COMPARISON_DEFAULTS, "SI", { style, paper: "A4" }),
      ),
  ],
  ["validation", () => [validationSheet(UNBONDED_METHODS[0], "US", "Letter")]],
  ["example", () => FUNCTIONS.map((definition) => exampleSheet(definition, "A4"))],
])("every %s sheet arrives whole", async (_, build) => {
  const models = build();
  const names = await workbook.addSheets(models);
  models.forEach((model, index) => {
    const sheet = host.sheet(names[index]);
    expect(Object.keys(sheet.cells)).toHaveLength(
      model.cells.filter(({ formula, value = "" }) => formula || value !== "").length,
    );
    expect(sheet.names).toEqual(model.names);
    expect(sheet.charts).toHaveLength(model.charts.length);
  });
});
