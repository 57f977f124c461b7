// ESLint runs in a process of its own, because it loads its configuration with import().
import { execFileSync } from "node:child_process";

const CASES = [
  ["src/sheet/x.ts", 'import "../units/units";', true],
  ["src/sheet/x.ts", 'import "../../taskpane/mount";', false],
  ["src/x.ts", 'import "node:fs";', false],
  ["src/x.ts", 'import "preact";', false],
  ["src/x.ts", "document.close();", false],
  ["src/x.ts", "Excel.run();", false],
  ["functions/x.ts", 'import "../taskpane/mount";', false],
  ["taskpane/x.ts", 'import "../src/version";', true],
  ["taskpane/x.ts", 'import "../preview/main";', false],
  ["preview/x.ts", 'import "../cli/xlsx/write-xlsx";', true],
  ["preview/x.ts", 'import "../cli/serve";', false],
  ["cli/x.ts", 'import "../functions/functions";', false],
];

const LINT = `
  const eslint = new (require("eslint").ESLint)();
  const isClean = async ([filePath, code]) => (await eslint.lintText(code, { filePath }))[0].errorCount === 0;
  Promise.all(${JSON.stringify(CASES)}.map(isClean)).then((clean) => console.log(JSON.stringify(clean)));`;

test("the lint rules let imports point inward only", () => {
  const clean = JSON.parse(execFileSync(process.execPath, ["-e", LINT], { encoding: "utf8" }));
  expect(CASES.map(([file, code], i) => [file, code, clean[i]])).toEqual(CASES);
});
