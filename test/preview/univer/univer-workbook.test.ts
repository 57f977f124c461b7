import { SheetBuilder } from "../../../src/sheet/builder";
import { openWorkbook } from "../../support/univer";

let grid: ReturnType<typeof openWorkbook>;
beforeEach(() => (grid = openWorkbook()));
afterEach(() => grid.dispose());

/** A1 holds the number and B1, named "twice", doubles it. The value that B1 carries is wrong on purpose. */
function model(name, number = 3, ...more) {
  const sheet = new SheetBuilder(Array(12).fill(60));
  sheet.row([
    { value: number, style: "input" },
    { formula: "=2*A1", value: -1, style: "number" },
  ]);
  sheet.row(more.map((value) => ({ value, style: "text" })));
  sheet.names.twice = { row: 0, column: 1, rows: 1, columns: 1 };
  return sheet.finish(name, { paper: "A4", titleRows: 0, footer: "" });
}

test("formulas are calculated, never taken from the model", async () => {
  const sheet = await grid.add(model("Wall"));
  expect(await grid.mismatches(sheet, model("Wall"))).toEqual([
    { address: "B1", formula: "=2*A1", expected: -1, actual: 6 },
  ]);
  await grid.set(sheet, "A1", 5);
  expect(await grid.value(sheet, "B1")).toBe(10);
  await grid.set(sheet, "A1", null);
  expect(await grid.values(sheet, "A1:B1")).toEqual([["", 0]]);
});

test("sheets get free names and keep their own defined names; the first is shown", async () => {
  const names = await grid.workbook.addSheets([model("Bob's: wall", 1), model("BOB'S wall", 2)]);
  expect(names).toEqual(["Bob's wall", "BOB'S wall (2)"]);
  expect(await grid.workbook.activeSheet()).toBe(names[0]);
  expect(await grid.named(names[0], "twice")).toBe(2);
  expect(await grid.named(names[1], "twice")).toBe(4);
  expect(await grid.workbook.readName("Sheet1", "twice")).toBeUndefined();
});

test("a name follows a rename, an inserted row and a copy, and goes with its cells", async () => {
  const sheet = grid.book.getSheetByName(await grid.add(model("Wall")));
  sheet.setName("It's new").insertRows(0, 2);
  const copy = grid.book.duplicateSheet(sheet).getSheetName();
  await grid.set(copy, "A3", 50);
  expect(await grid.workbook.readName("It's new", "twice")).toMatchObject({
    area: { row: 2 },
    values: [[6]],
  });
  expect(await grid.named(copy, "twice")).toBe(100);
  sheet.deleteRows(2, 1);
  expect(await grid.workbook.readName("It's new", "twice")).toBeUndefined();
  expect(await grid.named(copy, "twice")).toBe(100);
});

test("text stays text, in a new sheet and in an edit", async () => {
  const texts = ["=1+1", "+1", "-1", "007", "1/2", "TRUE", "#N/A", "'quoted", "R&D", '"a"', "{1,2}"];
  const sheet = await grid.add(model("Wall", 3, ...texts));
  await grid.workbook.editSheet(sheet, { cells: texts.map((value, column) => ({ row: 2, column, value })) });
  expect(await grid.values(sheet, "A2:K3")).toEqual([texts, texts]);
  expect(await grid.workbook.readFormulas(sheet)).toEqual([
    { row: 0, column: 1, formula: "=2*A1", value: 6 },
  ]);
});

test("a write that fails leaves no sheet and no name", async () => {
  const broken = { ...model("Second"), cells: [{ row: 0, column: 0, style: "no such style" }] };
  await expect(grid.workbook.addSheets([model("First"), broken])).rejects.toMatchObject({ fault: "host" });
  expect(await grid.workbook.sheetNames()).toEqual(["Sheet1"]);
  expect(grid.book.getDefinedNames()).toEqual([]);
});

test("deleting is all or nothing", async () => {
  const sheet = await grid.add(model("Wall"));
  await expect(grid.workbook.deleteSheets([sheet, "Missing"])).rejects.toThrow('no sheet "Missing"');
  await expect(grid.workbook.deleteSheets([sheet, "Sheet1"])).rejects.toThrow("at least one sheet");
  expect(await grid.workbook.sheetNames()).toEqual(["Sheet1", "Wall"]);
  await grid.workbook.deleteSheets([sheet]);
  expect(await grid.workbook.sheetNames()).toEqual(["Sheet1"]);
});

test("the selection is cut to its used part, spills included, and refused if too large", async () => {
  await grid.set("Sheet1", "B2", "=SEQUENCE(2,2)");
  grid.book
    .getActiveSheet()
    .getRange("C2")
    .setValue({ s: { n: { pattern: "0%" } } });
  grid.book.getActiveSheet().getRange("A1:Z500").activate();
  expect(await grid.workbook.readSelection(4)).toEqual({
    sheet: "Sheet1",
    area: { row: 1, column: 1, rows: 2, columns: 2 },
    values: [
      [1, 2],
      [3, 4],
    ],
    formats: [
      ["General", "0%"],
      ["General", "General"],
    ],
  });
  await expect(grid.workbook.readSelection(3)).rejects.toMatchObject({ fault: "too-large" });
});

test("recalculate runs formulas whose inputs have not changed", async () => {
  await grid.set("Sheet1", "A1", "=PTM.BEFF(0,8)");
  const before = grid.failures.length;
  await grid.workbook.recalculate("Sheet1");
  expect(grid.failures.length).toBeGreaterThan(before);
});

test("a listener hears of each activation until it stops", async () => {
  const sheet = await grid.add(model("Wall"));
  const listener = jest.fn();
  const stop = grid.workbook.onSheetActivated(listener);
  grid.book.getSheetByName("Sheet1").activate();
  stop();
  grid.book.getSheetByName(sheet).activate();
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a read that is asked for during a write sees the finished sheet", async () => {
  const [, , second] = await Promise.all([
    grid.add(model("Wall", 1)),
    grid.add(model("Wall", 2)),
    grid.named("Wall (2)", "twice"),
  ]);
  expect(second).toBe(4);
});

test("quotes in a formula's text survive an inserted row", async () => {
  await grid.setAll("Sheet1", [
    ["A2", 6],
    ["B2", `=""&A2&"'-0"" or ""72 in"""`],
  ]);
  grid.book.getActiveSheet().insertRows(0, 1);
  expect(await grid.value("Sheet1", "B3")).toBe(`6'-0" or "72 in"`);
});
