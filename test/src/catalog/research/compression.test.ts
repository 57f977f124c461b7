// Expected values: García's Table 3.1 and Eq. 3.5 to 3.7 worked by hand.
import { expectWithin, ptm } from "../../../support/ptm";
import { call } from "./sections";

const block = { fm: 10, peak: 0.004, units: "SI" };
const at = (model, x, more = {}) => call("STRESS_AT", { ...block, model, strain: x * block.peak, ...more });
const MODELS = ["García", "Hognestad", "Smith & Young", "Sargin", "Popovics"];

test.each([
  ["Hognestad", {}, 7.5],
  ["smith and young", {}, 5 * Math.exp(0.5)],
  ["Sargin", { n: 3 }, 12.5 / 1.5],
  ["Popovics", { n: 2 }, 8],
  // n = 2 at 20.17 MPa, whatever n is given.
  ["garcia", { fm: 20.17, n: 5 }, 0.8 * 20.17],
])("%s at half the peak strain", (model, more, expected) =>
  expectWithin(at(model, 0.5, more), expected, 1e-12),
);

test.each(MODELS)("%s rises from zero to its peak, and falls", (model) => {
  const [header, ...points] = call("STRESS_CURVE", { ...block, model });
  const stresses = points.map(([, stress]) => stress);
  expect(header).toEqual(["Strain", "Stress (MPa)"]);
  expect([points[0], points[10], points[20][0]]).toEqual([[0, 0], [0.004, expect.closeTo(10, 9)], 0.008]);
  stresses.slice(1).forEach((stress, i) => expect(stress > stresses[i]).toBe(i < 10));
  expect(stresses[5]).toBeCloseTo(at(model, 0.5), 9);
});

test.each(["García", "Sargin", "Popovics"])("%s starts at n times the secant modulus", (model) => {
  expectWithin(at(model, 1e-7) / 1e-6, 3.017, 1e-3);
});

test("a curve ends where it is back at zero", () => {
  expect(at("Hognestad", 2)).toBe(0);
  expect(() => at("Hognestad", 2.01)).toThrow(/strain = 0.0080.* is beyond 0.008/);
  expect(at("Sargin", 1.49, { n: 1.5 })).toBeGreaterThan(0);
  expect(() => at("Sargin", 1.51, { n: 1.5 })).toThrow("is beyond 0.006");
  expect(call("STRESS_CURVE", { ...block, model: "Sargin", n: 1.5 }).at(-1)).toEqual([0.006, 0]);
  expect(() => call("STRESS_CURVE", { ...block, model: "Hognestad", last: 0.01 })).toThrow(
    "last = 0.01 is beyond",
  );
});

test("peak strain and block modulus, in either units", () => {
  expectWithin(ptm("PEAK_STRAIN", "16 MPa"), 0.0039, 1e-12);
  expectWithin(ptm("PEAK_STRAIN", 22, "concrete", "SI"), 0.002, 1e-12);
  expectWithin(ptm("PEAK_STRAIN", 10, "clay", "SI"), 0.002, 1e-12);
  expectWithin(ptm("STRESS_AT", "0.39%", "16 MPa") / 145.0377, 16, 1e-6);
  expect(ptm("E_BLOCK", 2000)).toBe(900_000);
  expect(() => ptm("STRESS_AT", 0.39, 2000)).toThrow(/strain = 0.39 .*%/);
});

test("STRESS_BLOCKS lists García's Table 4.2 and Ismail & Ingham's Table 1", () => {
  const blocks = Object.fromEntries(
    ptm("STRESS_BLOCKS").map(([code, ...values]) => [code, values.slice(0, 3)]),
  );
  expect(blocks).toMatchObject({
    "BS 5628": [0.5, 1, 0.0035],
    "AS 3700": [1.1, 0.85, 0.0035],
    "TMS 402-13": [0.8, 0.8, 0.0025],
    "NZS 4230": [0.85, 0.85, 0.003],
    "CSA S304-14": [0.85, 0.8, 0.003],
    "TMS 402-05": [0.5, 1, ""],
    "TMS 402-08": [0.8, 0.8, ""],
    "CSA S304.1-04": [0.85, "", ""],
    "Eurocode 8": [0.86, "", ""],
    "Ewing & Kowalsky": [0.93, 0.66, ""],
  });
});
