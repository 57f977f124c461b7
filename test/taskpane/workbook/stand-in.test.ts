// The other tests of the writer mean something only if the stand-in refuses what Excel refuses.
import { bootOffice } from "../../support/office";

let window, host;
beforeAll(async () => ({ window, host } = await bootOffice()));
beforeEach(() => host.reset());

const run = (work) =>
  window.Excel.run(async ({ workbook }) => void work(workbook.worksheets.getItem("Sheet1"), workbook));
const name = (text) => (sheet) => sheet.names.add(text, sheet.getRange("A1"));

test.each([
  ["a slash in a sheet name", (_, book) => book.worksheets.add("a/b"), "InvalidArgument"],
  ["a sheet name taken in another case", (_, book) => book.worksheets.add("SHEET1"), "ItemAlreadyExists"],
  ["a defined name that is an address", name("fm1"), "InvalidArgument"],
  [
    "two defined names that differ in case",
    (sheet) => ["Fa", "fa"].map((text) => name(text)(sheet)),
    "ItemAlreadyExists",
  ],
  ["an array of another shape", (sheet) => (sheet.getRange("A1:B1").values = [[1]]), "InvalidArgument"],
  ["several areas", (sheet) => sheet.getRange("A1,B2"), "InvalidArgument"],
  [
    "a long string in a formula",
    (sheet) => (sheet.getRange("A1").formulas = [[`="${"x".repeat(256)}"`]]),
    "InvalidArgument",
  ],
  [
    "a long prompt",
    (sheet) => (sheet.getRange("A1").dataValidation.prompt = { message: "x".repeat(256) }),
    "InvalidArgument",
  ],
  ["SVG as a picture", (sheet) => sheet.shapes.addImage(btoa("<svg/>")), "InvalidArgument"],
  ["an API above 1.12", (sheet) => sheet.getRange("A1").getMergedAreasOrNullObject(), "ApiNotFound"],
])("it refuses %s", async (_, work, code) => {
  await expect(run(work)).rejects.toMatchObject({ code });
});

test("it converts text that has no apostrophe", async () => {
  await run((sheet) => (sheet.getRange("A1:D1").values = [["=1+1", "-x", "007", "1/2"]]));
  expect(Object.values(host.sheet("Sheet1").cells)).toEqual([
    { formula: "=1+1" },
    { formula: "=-x" },
    { value: 7 },
    { value: expect.any(Number) },
  ]);
});

test("a batch is no transaction", async () => {
  await expect(
    run((_, book) => ["Kept", "a/b", "Never"].map((text) => book.worksheets.add(text))),
  ).rejects.toBeDefined();
  expect(host.sheets.map((sheet) => sheet.name)).toEqual(["Sheet1", "Kept"]);
});
