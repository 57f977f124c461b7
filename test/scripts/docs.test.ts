import { readFileSync } from "node:fs";
import path from "node:path";
import { cellText } from "../../scripts/docs/functions";
import { generatedPages } from "../../scripts/docs/pages";
import { FUNCTIONS } from "../../src/catalog";
import { openWorkbook } from "../support/univer";

const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

test("the generated docs are up to date; `npm run docs` writes them", () => {
  for (const [file, text] of Object.entries(generatedPages())) expect(read(file)).toBe(text);
});

describe("each example in docs/functions.md, typed into a spreadsheet, gives the result printed under it", () => {
  const page = read(path.join(__dirname, "../../docs/functions.md"));
  const examples = Array.from(
    page.matchAll(/```\n(=PTM\.(\w+)\(.*)\n```\n\nResult([^]*?)\n\n(?=#|<!--)/g),
    ([, formula, name, result]) => {
      const lines = result.split("\n").filter((line) => /^\|.*[^|\s-]/.test(line));
      const rows = lines.map((line) => line.slice(2, -2).split(" | "));
      return { name, formula, rows: rows.length > 0 ? rows : [[result.slice(2)]] };
    },
  );
  const { setAll, values, dispose } = openWorkbook();
  afterAll(dispose);

  test("there is one for every function", () => {
    expect(examples.map(({ name }) => name).sort()).toEqual(FUNCTIONS.map(({ name }) => name).sort());
  });

  test.each(examples)("$name", async ({ formula, rows }) => {
    await setAll("Sheet1", [["A1", formula]]);
    const shown = await values("Sheet1", { row: 0, column: 0, rows: rows.length, columns: rows[0].length });
    expect(shown.map((row) => row.map(cellText))).toEqual(rows);
  });
});
