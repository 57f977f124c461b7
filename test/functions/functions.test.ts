// The built functions.js, called through the real office.js.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { FUNCTIONS } from "../../src/catalog";
import { bootOffice } from "../support/office";
import type { Answer } from "../support/office-host/custom-functions";
import { ptm } from "../support/ptm";
import { exampleOf } from "./example";

const BUNDLE = "dist/functions.js";
const metadata = JSON.parse(readFileSync("dist/functions.json", "utf8"));

const office = bootOffice({ file: BUNDLE });

/** office.js waits half a second between batches of answers, so every test's calls are sent at once. */
function testCalls(title: string, id: string, calls: unknown[][], check: (answers: Answer[]) => void) {
  const answers = office.then(({ invokeAll }) => invokeAll(id, calls));
  test(title, async () => check(await answers));
}

// office.js reports #VALUE! to Excel by this number.
const VALUE_ERROR = { errorCode: 7 };

describe("loading", () => {
  test("associates every function in functions.json, with nothing but CustomFunctions.associate", () => {
    const ids = [];
    runInNewContext(readFileSync(BUNDLE, "utf8"), { CustomFunctions: { associate: (id) => ids.push(id) } });
    expect(ids).toEqual(metadata.functions.map(({ id }) => id));
    expect(ids).toEqual(FUNCTIONS.map(({ name }) => name));
  });

  test("is silent on a page that could not fetch office.js", () => {
    expect(() => runInNewContext(readFileSync(BUNDLE, "utf8"))).not.toThrow();
  });
});

describe("PTM.MN", () => {
  // By hand: C = 100,000 × 0.2 = 20,000 lb; a = C/(0.8 × 2,500 × 20) = 0.5 in; Mn = C(4 − 0.25).
  const SECTION = [100_000, 0.2, 2500, 20, 4];
  const Mn = { value: expect.closeTo(75_000, 6) };
  const OMITTED = Array(5).fill(null);

  testCalls(
    "takes its defaults for omitted arguments, and for blanks as null, 0 or empty text",
    "MN",
    [null, 0, ""].map((blank) => [...SECTION, ...Array(5).fill(blank)]),
    (answers) => expect(answers).toEqual([Mn, Mn, Mn]),
  );

  testCalls(
    "keeps the invocation object out of its arguments when cached metadata declares fewer",
    "MN",
    [0, 1, 2, 3, 4].map((declared) => [...SECTION, ...OMITTED.slice(0, declared)]),
    (answers) => expect(answers).toEqual(Array(5).fill(Mn)),
  );

  testCalls(
    "reads text with units, and answers in the units asked for",
    "MN",
    [["100 ksi", "0.2 in²", "2,500 psi", `1'-8"`, "101,6 mm", null, null, null, null, "SI"]],
    ([{ value }]) => expect(value).toBeCloseTo(75_000 * 4.4482216152605 * 25.4, 2),
  );

  for (const [fm, shown] of [
    [null, "(blank)"],
    [0, "0"],
    [10.3, "10.3"],
    ["strong", '"strong"'],
    [true, "TRUE"],
    [{ type: "Error", basicType: "Error", basicValue: "#N/A" }, "(an error"],
  ]) {
    testCalls(
      `gives #VALUE! and names the argument for fm = ${JSON.stringify(fm)}`,
      "MN",
      [[100_000, 0.2, fm, 20, 4, ...OMITTED]],
      ([answer]) =>
        expect(answer).toEqual({ ...VALUE_ERROR, message: expect.stringContaining(`fm = ${shown}`) }),
    );
  }
});

describe.each(FUNCTIONS)("PTM.$name", (definition) => {
  const { name } = definition;
  const example = exampleOf(definition, null);

  testCalls(
    "answers its own example as the core does, with blanks as null and as 0",
    name,
    [example, exampleOf(definition, 0)],
    (answers) => expect(answers).toEqual(Array(2).fill({ value: ptm(name, ...example) })),
  );
});

testCalls(
  "a table gives a bad cell an error of its own, with its reason",
  "SWEEP",
  [["wall", [[null]], "ratio", "Height", [[12], [-1]], null, null, "values", null]],
  ([{ value }]) =>
    expect(value).toMatchObject([
      [expect.any(Number)],
      [{ type: "Error", basicValue: "#VALUE!", message: expect.stringContaining("Height") }],
    ]),
);
