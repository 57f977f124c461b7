// What holds for every FPS function, on seeded random sections.
import { FUNCTIONS } from "../../../../src/catalog";
import { expectWithin } from "../../../support/ptm";
import { anySection, call, forAll, SI, US } from "./sections";

const NAMES = FUNCTIONS.filter(({ name, result }) => name.startsWith("FPS_") && result !== "table").map(
  ({ name }) => name,
);
const [INCH, POUND] = [25.4, 4.4482216152605];
const PSI = POUND / INCH ** 2;
const SIZES = {
  ...Object.fromEntries(["fse", "fm", "fpy", "fpu", "Eps"].map((key) => [key, PSI])),
  ...Object.fromEntries(["b", "d", "lp", "La", "Sd", "t", "tf", "bw"].map((key) => [key, INCH])),
  Aps: INCH ** 2,
  Pu: POUND,
};
const inUs = (x) => ({
  ...x,
  ...Object.fromEntries(Object.entries(SIZES).map(([key, size]) => [key, x[key] / size])),
  units: "US",
});
const MORE = { theta: 0.03, alpha: 0.8, beta: 0.8, Sd: "1 m", t: "200 mm", tf: "30 mm" };

test("all 16 open with the same eight arguments", () => {
  expect(NAMES).toHaveLength(16);
  for (const { name, args } of FUNCTIONS.filter(({ name }) => name.startsWith("FPS_")))
    expect([name, ...Object.keys(args).slice(0, 8)]).toEqual([name, ...Object.keys(US)]);
});

describe.each(NAMES)("%s", (name) => {
  test("gives the same stress in US and SI, between fse and fpy", () => {
    forAll(anySection, (x) => {
      const fps = call(name, x);
      expectWithin(call(name, inUs(x)) * PSI, fps, 1e-9);
      expect(fps).toBeGreaterThanOrEqual(x.fse * (1 - 1e-12));
      expect(fps).toBeLessThanOrEqual(x.fpy * (1 + 1e-12));
    });
  });

  test("never falls with more prestress or stronger masonry, nor rises with more steel or length", () => {
    forAll(anySection, (x) => {
      const change = (key) => call(name, { ...x, [key]: 1.1 * x[key] }) / call(name, x);
      expect(Math.min(change("fse"), change("fm"))).toBeGreaterThan(1 - 1e-12);
      expect(change("Aps")).toBeLessThan(1 + 1e-12);
      // Harajli's hinge, at a fixed La, grows with the span.
      if (name !== "FPS_HARAJLI") expect(change("lp")).toBeLessThan(1 + 1e-12);
    });
  });

  test.each([
    [{ ...US, fm: 10.3 }, /^fm = 10.3 .*MPa/],
    [{ ...US, fpy: 100 }, /^fpy = 100 .*ksi/],
    [{ ...US, lp: 12 }, /^lp = 12 .*ft/],
    [{ ...US, Aps: 0 }, /^Aps = 0/],
    [{ ...SI, d: 3000 }, /must not exceed lp/],
    [{ ...SI, fpy: 1100 }, /^fpy = 1,100 MPa must not exceed fpu/],
  ])("names a slip %#", (args, message) => expect(() => call(name, { ...MORE, ...args })).toThrow(message));
});

test("distances along the member are held to it", () => {
  expect(() => call("FPS_SIVALEEPUNTH", { ...US, Sd: 120 })).toThrow("Sd = 120 in must not exceed lp");
  expect(() => call("FPS_HARAJLI", { ...US, La: 2 })).toThrow("Is La in feet or metres?");
});

describe("FPS_COMPARE", () => {
  const SINGLE = {
    "MSJC 1999": ["FPS_MSJC", 0.85, { edition: 1999 }],
    "MSJC 2002": ["FPS_MSJC", 0.85, { edition: 2002 }],
    "MSJC unrestrained": ["FPS_MSJC", 0.85, { edition: 2002, restraint: "unrestrained" }],
    "TMS 402-13": ["FPS_MSJC", 0.8],
    "ACI 318-99": ["FPS_ACI", 0.85],
    "BS 5628-2": ["FPS_BS5628", 0.5],
    "AS 3700": ["FPS_AS3700", 1.1],
    "NZS 4230": ["FPS_NZS", 0.85],
    "CSA S304-14": ["FPS_CSA", 0.85],
    "Ismail & Ingham": ["FPS_ISMAIL", 0.85],
    García: ["FPS_GARCIA", 0.8],
    "Naaman & Alkhairi": ["FPS_NAAMAN", 0.8],
    Sivaleepunth: ["FPS_SIVALEEPUNTH", 0.8],
    "Pannell / Au & Du": ["FPS_PANNELL", 0.8],
    Harajli: ["FPS_HARAJLI", 0.8],
    "Bond factor": ["FPS_BOND_FACTOR", 0.8],
    "Bonded tendon": ["FPS_BONDED", 0.8],
  };

  test.each([{ masonry: "concrete" }, { masonry: "clay", emu: 0.0035, loading: "point", La: 0 }])(
    "each row is its own function's result, for %j",
    (choices) => {
      forAll(anySection, (section) => {
        const x = { ...section, ...choices, alpha: 0, beta: 0 };
        const rows = call("FPS_COMPARE", x).slice(1);
        expect(rows.map(([method]) => method)).toEqual(Object.keys(SINGLE));
        for (const [method, fps, increase, , a, Mn] of rows) {
          const [name, alpha, more] = SINGLE[method];
          const C = fps * x.Aps + x.Pu;
          expectWithin(fps, call(name, { ...x, ...more }), 1e-12);
          expect(increase).toBeCloseTo(fps - x.fse, 8);
          expectWithin(alpha * x.fm * x.b * a, C, 1e-12);
          if (a > x.d) expect(Mn.message).toMatch("deeper than d");
          else expectWithin(Mn, C * (x.d - a / 2), 1e-12);
        }
      });
    },
  );

  test.each([
    ["ACI 318-99", US, "none"],
    ["ACI 318-99", { ...US, b: 102 }, "fse + 60 ksi"],
    ["ACI 318-99", { ...US, lp: 200, b: 126 }, "fse + 30 ksi"],
    ["ACI 318-99", { ...US, fpy: 129_900 }, "fpy"],
    ["NZS 4230", { ...SI, b: 1660 }, "fse + 400 MPa"],
    ["NZS 4230", { ...SI, fpy: 669 }, "fpy"],
    ["BS 5628-2", { ...SI, fse: 668 }, "0.7fpu"],
    ["BS 5628-2", { ...SI, Aps: 1440 }, "no increase"],
    ["Ismail & Ingham", { ...SI, fse: 415 }, "0.7fpu"],
    ["Ismail & Ingham", { ...SI, fpy: 806 }, "0.85fpy"],
    ["TMS 402-13", { ...SI, fpy: 683 }, "fpy"],
    ["MSJC unrestrained", SI, "no increase"],
  ])("%s names the cap that governs, case %#", (method, section, cap) => {
    const row = call("FPS_COMPARE", section).find(([name]) => name === method);
    expect(row[3]).toBe(cap);
    expect(row[6]).toMatch(method.startsWith("Ismail") ? "Reproduces" : "Not confirmed");
  });
});
