import fc from "fast-check";
import { FUNCTIONS } from "../../../../src/catalog";
import { DESIGN_FUNCTIONS } from "../../../../src/catalog/design";
import { baseUnit } from "../../../../src/units/measures";
import { quantity } from "../../../../src/units/quantity";
import { expectWithin, ptm } from "../../../support/ptm";

describe("section properties, against the tables of TEK 14-20A and its reference 8", () => {
  test.each([
    ["full", [41.5, 334.0, 87.6, 2.84]],
    ["face shell", [30.0, 308.7, 81.0, 2.84]],
    ["grouted", [91.5, 443.3, 116.3, 2.2]],
  ])("8 in, %s", (bedding, printed) => {
    expect(
      ptm("SECTION", 8, bedding).map(([symbol, value]) => Number(value.toFixed(symbol === "r" ? 2 : 1))),
    ).toEqual(printed);
  });

  test("a unit of any geometry, by hand", () => {
    // Shells 2·30·1000, and webs 3·25/400 of the 130 mm core.
    expectWithin(
      ptm("SECTION", 200, "full", 190, 30, 25, 3, 400, "SI")[0][1],
      60000 + 0.1875 * 130000,
      1e-12,
    );
  });
});

test("each candidate for the effective width can govern", () => {
  expect([ptm("BEFF", 32, 8), ptm("BEFF", 56, 8), ptm("BEFF", 96, 16)]).toEqual([32, 48, 72]);
  const governing = (...args) => ptm("BEFF_TABLE", ...args).findIndex((row) => row[3] === "governs");
  expect([governing(32, 8), governing(48, 8), governing(56, 8), governing(96, 16)]).toEqual([0, 0, 1, 2]);
});

test("tendon limits on both sides of each cap, by hand", () => {
  const limits = (fpy, fpu) =>
    ["jacking", "transfer", "anchorage"].map((stage) => Math.round(ptm("TENDON_LIMIT", fpy, fpu, stage)));
  expect(limits(100000, 122000)).toEqual([94000, 82000, 78000]);
  expect(limits(260000, 270000)).toEqual([216000, 199800, 189000]);
  expect(ptm("TENDON_LIMIT", 100000, 122000, "jacking", 90000)).toBe(90000);
});

test("Fa on both sides of h/r = 99, by hand", () => {
  expectWithin(ptm("FA_ALLOW", 2000, 196, 2), 500 * (1 - 0.49), 1e-12);
  expectWithin(ptm("FA_ALLOW", 2000, 280, 2), 500 * 0.25, 1e-12);
});

test("Pe with an eccentricity of either sign, by hand", () => {
  const expected = ((Math.PI ** 2 * 1.35e6 * 334) / 144 ** 2) * (1 - 0.2885) ** 3;
  for (const e of [1, -1]) expectWithin(ptm("PE", 1.35e6, 334, 144, e, 2), expected, 1e-12);
});

test("each limit on shear can govern, by hand", () => {
  expectWithin(ptm("FV_ALLOW", 2500, 400, 40), 41.5, 1e-12);
  expectWithin(ptm("FV_ALLOW", 2500, 400, 40, "grouted"), 64.5, 1e-12);
  expect([ptm("FV_ALLOW", 2500, 8000, 40), ptm("FV_ALLOW", 10000, 20000, 40)]).toEqual([75, 120]);
  expectWithin(ptm("V_NOMINAL", 2500, 400, 40), 2420, 1e-12);
  expectWithin(ptm("V_NOMINAL", 2500, 400, 40, "grouted"), 3780, 1e-12);
  expect([ptm("V_NOMINAL", 2500, 50000, 40), ptm("V_NOMINAL", 10000, 90000, 40)]).toEqual([7600, 12000]);
});

test("allowable tension and modulus of rupture follow their tables", () => {
  expect([
    ptm("FT_ALLOW", "full", "PCL S", 2002),
    ptm("FT_ALLOW", "solid", "MC N", 2002),
    ptm("FT_ALLOW", "face shell", "PCL N"),
  ]).toEqual([25, 15, 25]);
  expect([ptm("FT_ALLOW", "grouted", "MC M"), ptm("F_RUPTURE"), ptm("F_RUPTURE", "solid", "MC S")]).toEqual([
    61, 84, 80,
  ]);
  expect([ptm("E_MASONRY", 1500), ptm("E_MASONRY", 1500, "Brick"), ptm("FB_ALLOW", 1500)]).toEqual([
    1.35e6, 1.05e6, 500,
  ]);
});

test("losses: TEK 14-20A's 2% and 35%, and a calculation by hand", () => {
  const percents = Object.fromEntries(
    ptm("LOSS_TABLE", 78000, 0.142).map(([item, percent]) => [item, percent]),
  );
  expectWithin(percents["At transfer"], 2, 1e-12);
  expectWithin(percents.Total, 35, 1e-12);
  expectWithin(ptm("LOSS", 80000, "clay"), 20000, 1e-12);

  const friction = 80000 * (1 - Math.exp(-0.022));
  const [seating, elastic, relaxation, temperature, creep, shrinkage, contingency] = [
    5800, 1450, 2400, 2900, 725, 8700, 4000,
  ];
  const args = [80000, "12.5 ft", 100, 1e6, 0.03, "3%", 50, 0.0006, 0.05];
  const total = seating + elastic + friction + relaxation + temperature + creep + shrinkage + contingency;
  expectWithin(ptm("LOSS_CALC", ...args, "concrete", 0.5, "0.00096 1/ft", 0.01), total, 1e-12);
  // Clay: 2.5e-6 for temperature, 0.7e-7 for creep, and no shrinkage.
  expectWithin(ptm("LOSS_CALC", ...args, "clay"), seating + relaxation + 3625 + 203 + contingency, 1e-12);
});

test("presets", () => {
  expect(ptm("TENDON", "1-1/4 in a722 bar")).toEqual([[1.25, 120000, 150000, 29e6]]);
  expectWithin(ptm("TENDON", "12.7 mm strand", "fpu", "SI")[0][0], 1860, 1e-12);
});

test("the hollow-section moment equals an integration of the stress block in thin strips", () => {
  const shape = fc.record({
    bw: fc.constantFrom(0, 9, 20, 48),
    force: fc.integer({ min: 5, max: 140 }),
    Pu: fc.integer({ min: 0, max: 5000 }),
  });
  fc.assert(
    fc.property(shape, ({ bw, force, Pu }) => {
      const [b, t, tf, d, strip] = [48, 7.625, 1.25, 7.5, 1 / 8000];
      let [left, moment] = [1000 * force + Pu, 1000 * force * d + (Pu * t) / 2];
      for (let y = strip / 2; left > 0; y += strip) {
        const taken = Math.min(left, 0.8 * 1500 * strip * (y < tf || y > t - tf ? b : bw));
        [left, moment] = [left - taken, moment - taken * y];
        fc.pre(y < d);
      }
      expectWithin(ptm("MN_HOLLOW", 1000 * force, 1, 1500, b, d, t, tf, bw, Pu), moment, 1e-8);
    }),
    { seed: 3, numRuns: 60 },
  );
});

test("MN, PHI_MN and A_BLOCK with mild steel, by hand", () => {
  // C = 20,000 + 12,000 + 4,000 = 36,000 lb, and a = 36,000/(0.8·2,000·45) = 0.5 in.
  const args = [100000, 0.2, 2000, 45, 4, 4000, 0.2, 60000];
  expect([ptm("A_BLOCK", ...args), ptm("MN", ...args), ptm("PHI_MN", ...args)]).toEqual([
    0.5, 135000, 108000,
  ]);
});

test.each(DESIGN_FUNCTIONS.filter(({ result }) => result !== "table").map((f) => [f.name, f]))(
  "%s gives the same in US and SI",
  (name, f: any) => {
    const inSystem = (system) =>
      Object.entries<any>(f.args).map(([key, { measure }]) => {
        if (key === "units") return system;
        return measure && key in f.example
          ? quantity(f.example[key]) / baseUnit(measure, system).size
          : key === "Eps"
            ? "29000 ksi"
            : f.example[key];
      });
    expectWithin(
      ptm(name, ...inSystem("SI")) * baseUnit(f.result, "SI").size,
      ptm(name, ...inSystem("US")),
      1e-12,
    );
  },
);

test("every function with units takes them last", () => {
  for (const { args } of FUNCTIONS.filter((f) => "units" in f.args))
    expect(Object.keys(args).at(-1)).toBe("units");
});
