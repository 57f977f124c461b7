// The built functions.json against Microsoft's rules: "Custom functions naming and localization",
// "Manually create JSON metadata for custom functions" and the lengths in the unified manifest's schema.
import { readFileSync } from "node:fs";
import RELEASED from "../../functions/released-signatures.json";
import { SIGNATURES } from "../../scripts/signatures";

const text = readFileSync("dist/functions.json", "utf8");
const { functions, ...flags } = JSON.parse(text);
const named = (id) => functions.find((entry) => entry.id === id);

test("sets one flag for `any` arguments, since both together crash Excel 2021", () => {
  expect(flags).toEqual({ allowCustomDataForDataTypeAny: true });
});

test("is below the 1 MB that Excel on Windows accepts, and names no function twice", () => {
  expect(Buffer.byteLength(text)).toBeLessThan(1_000_000);
  expect(new Set(functions.map(({ id }) => id)).size).toBe(functions.length);
});

test.each(functions.map(({ id }) => id))("%s has a legal name and help that fits", (id) => {
  const { name, description, parameters } = named(id);
  expect(name).toBe(id);
  // A saved file spells a period as an underscore, so names use only the underscore. PTM.MN and PTM.PE have two
  // letters: only the unified manifest, which PTM does not use, demands three.
  expect(id).toMatch(/^[A-Z][A-Z0-9_]{1,63}$/);
  expect(id).not.toMatch(/^([A-Z]{1,3}\d+|R\d*C\d*)$/);
  expect(description).toMatch(/^.{10,1024}$/);
  for (const parameter of parameters) {
    expect(parameter).toMatchObject({
      name: expect.stringMatching(/^[A-Za-z]\w{0,63}$/),
      description: expect.stringMatching(/^.{10,512}$/),
      type: "any",
    });
  }
  const optional = parameters.map((parameter) => parameter.optional);
  expect(optional).toEqual(optional.toSorted());
});

test("declares a table as a matrix, without which it would not spill", () => {
  for (const { id, result, parameters } of functions) {
    const spills = SIGNATURES[id].endsWith("-> table");
    expect([id, result.dimensionality]).toEqual([id, spills ? "matrix" : "scalar"]);
    for (const { name, dimensionality } of parameters) {
      const isRange = new RegExp(`\\b${name}: range`).test(SIGNATURES[id]);
      expect([id, name, dimensionality]).toEqual([id, name, isRange ? "matrix" : "scalar"]);
    }
  }
});

describe("signatures", () => {
  test("a released function never changes or goes, because saved workbooks call it", () => {
    expect(SIGNATURES).toMatchObject(RELEASED);
  });

  test('a new function is added to the released list, by "npm run signatures"', () => {
    expect(Object.keys(RELEASED)).toEqual(Object.keys(SIGNATURES).sort());
  });
});
