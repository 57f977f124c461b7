import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DESIGNS } from "../../src/designs/index";
import { runPtm } from "../support/command";
import { storedValues } from "../support/libreoffice";

const fresh = mkdtempSync(join(tmpdir(), "ptm-examples-"));
beforeAll(() => execFileSync(process.execPath, [require.resolve("tsx/cli"), "scripts/examples.ts", fresh]));
afterAll(() => rmSync(fresh, { recursive: true }));

test.each(DESIGNS)("the $id example passes, and is what `npm run examples` writes today", ({ id }) => {
  const [kept, now] = ["examples", fresh].map(
    (folder) => storedValues(readFileSync(join(folder, `${id}.xlsx`)))[0],
  );
  // Versions of Node can differ in a number's last digits.
  const shown = (sheet) =>
    sheet
      .named("_xlnm.Print_Area")
      .map((row) =>
        row.map((value) => (typeof value === "number" ? Number(value.toFixed(6)) : value)).join("|"),
      );
  expect(kept.named("ptm_verdict")).toEqual([["PASS"]]);
  expect(shown(kept)).toEqual(shown(now));
});

test("the example schedule is current, and passes", () => {
  const [kept, now] = ["examples", fresh].map((folder) =>
    readFileSync(join(folder, "schedule.csv"), "utf8").split(/\r?\n/),
  );
  expect(readdirSync("examples")).toEqual(readdirSync(fresh));
  expect(kept).toEqual(now);
  expect(runPtm(["check", "examples/schedule.csv"]).status).toBe(0);
});
