import { isNewer, summaryChanges } from "../../../src/maintenance/versions";
import { VERSION } from "../../../src/version";

const shear = (ratio, result = "OK") => ["Shear", "D + W", "", 100 * ratio, 100, "psi", ratio, result];
const unity = ["Unity", "", "", 0.5, 1, "", 0.5, "OK"];

test("only the checks that differ are listed, each with both sides", () => {
  expect(summaryChanges([shear(0.9), unity], [shear(1.1, "FAIL"), unity])).toEqual([
    { check: "Shear", before: "OK, 0.9 (90 of 100 psi)", after: "FAIL, 1.1 (110 of 100 psi)" },
  ]);
  expect(summaryChanges([shear(0.9)], [shear(0.9 + 1e-13)])).toEqual([]);
});

test("a check that one side lacks is a change", () => {
  expect(summaryChanges([shear(0.9)], [shear(0.9), unity])).toEqual([
    { check: "Unity", before: "no such check", after: "OK, 0.5 (0.5 of 1)" },
  ]);
});

test("rows and columns that the user has inserted are not", () => {
  const widened = [shear(0.9), ["My note", ...Array(7).fill("")], unity].map((row) =>
    row.toSpliced(7, 0, ""),
  );
  expect(summaryChanges(widened, [shear(0.9), unity])).toEqual([]);
});

test("versions are compared by their numbers", () => {
  expect(["0.10.0", VERSION, "100.0.0"].map(isNewer)).toEqual([false, false, true]);
});
