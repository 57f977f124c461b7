// Plain-style workbooks, recalculated and printed by LibreOffice.
import { rasterise } from "../../../../cli/xlsx/rasterise";
import { writeXlsx } from "../../../../cli/xlsx/write-xlsx";
import { DESIGNS } from "../../../../src";
import { differences, sheetOf, typedInputs } from "../../../support/design-sheets";
import { pageTexts, recalculate, toPdf, withCells } from "../../../support/libreoffice";
import { randomInputs } from "../../../support/random-designs";

const fileOf = (model) => writeXlsx([model], rasterise);
const inBothSystems = DESIGNS.flatMap((design) => ["US", "SI"].map((system) => [design.id, system, design]));

test.each(inBothSystems)(
  "%s in %s equals the core, as written and with every input retyped in the file",
  async (_, system, design: any) => {
    const models = randomInputs(design, 8, system === "US" ? 21 : 22).map((inputs) =>
      sheetOf(design, inputs, system),
    );
    const example = await fileOf(sheetOf(design, {}, system));
    const written = await Promise.all(models.slice(0, 3).map(fileOf));
    const retyped = models.slice(3).map((model) => withCells(example, typedInputs(model)));
    const blanked = withCells(example, [{ ...models[0].names.ptm_fm, value: null }]);

    const sheets = recalculate([...written, ...retyped, blanked]).map(([sheet]) => sheet);
    models.forEach((model, index) => expect(differences(model, sheets[index].at)).toEqual([]));
    expect(sheets.at(-1).named("ptm_verdict")).toEqual([["INVALID INPUT"]]);
  },
);

test.each(DESIGNS.map((design) => [design.id, design]))(
  "%s prints on the pages that were planned",
  async (_, design: any) => {
    const models = [
      sheetOf(design, {}, "US", "plain", "Letter"),
      sheetOf(design, randomInputs(design, 1, 4)[0], "SI", "plain", "A4"),
    ];
    const pdfs = toPdf(await Promise.all(models.map(fileOf)));
    models.forEach((model, index) => {
      const pages = pageTexts(pdfs[index]);
      expect(pages).toHaveLength(model.print.breaks.length + 1);
      pages.forEach((page, number) => {
        expect(page).toMatch(
          new RegExp(`${design.title}\\s+(PASS|FAIL)[^]*Gymnasium[^]*Page ${number + 1} of ${pages.length}`),
        );
        expect(page).not.toMatch(/##|#[A-Z]{3}|Err:/);
      });
      expect(pages[0]).toMatch(/Highest ratio[^]*Summary of checks[^]*The sketch matches/);
    });
  },
);
