import { FUNCTIONS } from "../../../src/catalog";
import { InputError } from "../../../src/errors";
import { areaAddress } from "../../../src/sheet/address";
import { ptm } from "../../support/ptm";
import { openWorkbook } from "../../support/univer";

let grid: ReturnType<typeof openWorkbook>;
beforeEach(() => (grid = openWorkbook()));
afterEach(() => grid.dispose());

const answer = async (formula) => {
  await grid.set("Sheet1", "A1", formula);
  return grid.value("Sheet1", "A1");
};

test("each function's example, read from cells, gives in the grid what the core gives", async () => {
  for (const { name, args, example } of FUNCTIONS) {
    const given = Object.keys(args).map((key) => example[key] ?? null);
    const entries = [];
    let row = 0;
    const references = given.map((value) => {
      if (value === null) return "";
      const rows = Array.isArray(value) ? value : [[value]];
      const area = { row, column: 0, rows: rows.length, columns: Math.max(...rows.map((one) => one.length)) };
      for (const cells of rows) {
        entries.push(...cells.map((cell, column) => [{ row, column }, cell]));
        row++;
      }
      return areaAddress(area);
    });
    const sheet = grid.book.create(name, row + 2000, 100).getSheetName();
    await grid.setAll(sheet, [...entries, [{ row, column: 0 }, `=PTM.${name}(${references})`]]);

    const result = ptm(name, ...given);
    const table = Array.isArray(result) ? result : [[result]];
    // Univer keeps 12 significant digits of a result.
    const near = (cell) =>
      typeof cell === "number" ? expect.closeTo(cell, 9 - Math.log10(Math.abs(cell) || 1)) : cell;
    const expected = table.map((cells) =>
      cells.map((cell) => (cell instanceof InputError ? "#VALUE!" : near(cell))),
    );
    const area = { row, column: 0, rows: table.length, columns: table[0].length };
    expect([name, await grid.values(sheet, area)]).toEqual([name, expected]);
  }
});

test("an omitted argument and a blank cell both take the default", async () => {
  // 6t = 48 in governs, by TEK 14-20A's rule for the effective width.
  for (const formula of ["=PTM.BEFF(56,8)", "=PTM.BEFF(56,8,)", "=PTM.BEFF(56,8,Z9)"])
    expect(await answer(formula)).toBe(48);
});

test("a blank is reported as a blank, with the cell that failed", async () => {
  expect(await answer("=PTM.BEFF(Z9,8)")).toBe("#VALUE!");
  expect(grid.failures.at(-1)).toMatchObject({
    cell: { row: 0, column: 0 },
    message: expect.stringContaining("spacing = (blank)"),
  });
});

test("an error in an argument passes through", async () => {
  expect(await answer("=PTM.BEFF(1/0,8)")).toBe("#DIV/0!");
  expect(await answer('=IFERROR(PTM.BEFF(PTM.BEFF(0,8),8),"caught")')).toBe("caught");
  expect(grid.failures.at(-1).message).toContain("spacing = 0");
});

test.each(['=PTM.BEFF(56,8,"US",1)', "=PTM.BEFF(B1:B2,8)", "=PTM.BEFF()"])(
  "%s is an error",
  async (formula) => {
    expect(await answer(formula)).toBe("#VALUE!");
  },
);
