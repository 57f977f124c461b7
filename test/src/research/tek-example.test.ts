// Expected values: the design example of CMHA TEK 14-20A, worked through the functions alone, per foot of wall.
import { ptm } from "../../support/ptm";

const h = "12 ft";
const [Aps, fpy, fpu] = ptm("TENDON", "7/16 in bar")[0];
const [An, I, S, r] = ptm("SECTION", 8, "full").map(([, value]) => value);
const [weight, M] = [(39 * 12) / 2, (15 * 12 ** 2) / 8];
const limit = (stage) => ptm("TENDON_LIMIT", fpy, fpu, stage);
const shortTerm = ptm("LOSS_TABLE", limit("transfer"), Aps).find(([item]) => item === "At transfer")[3];
const fse = limit("anchorage") - ptm("LOSS", limit("anchorage"));
const forces = [limit("jacking") * Aps, limit("transfer") * Aps - shortTerm, fse * Aps];
const feet = ptm("BEFF", 48, 8) / 12;
const [Ppi, Ppf] = [forces[1] / feet, forces[2] / feet];
const fb = (12 * M) / S;

test("tendon forces and section", () => {
  expect(forces.map((force) => (force / 1000).toFixed(1))).toEqual(["13.3", "11.4", "7.2"]);
  expect([An.toFixed(1), I.toFixed(0), S.toFixed(1), r.toFixed(2)]).toEqual(["41.5", "334", "87.6", "2.84"]);
  expect(Ppf).toBeCloseTo(1800, 0);
  // TEK rounds the force to 11.4 kips before it divides.
  expect(Ppi).toBeCloseTo(2853, 0);
  expect((Math.round(forces[1] / 100) * 100) / feet).toBe(2850);
});

test("the printed 0.14 in² does not give the printed forces", () => {
  expect(((limit("jacking") * 0.14) / 1000).toFixed(1)).toBe("13.2");
});

test("in service", () => {
  const [fa, Fa] = [(weight + Ppf) / An, ptm("FA_ALLOW", 1500, h, r)];
  expect([fa, Fa, fb, fb - fa, ptm("FT_ALLOW", "full", "PCL S", 2002)].map(Math.round)).toEqual([
    49, 326, 37, -12, 25,
  ]);
  expect(ptm("UNITY", fa, Fa, fb, ptm("FB_ALLOW", 1500))).toBeCloseTo(0.22, 2);
});

test("at transfer", () => {
  const [fa, Fa, Fb] = [(weight + Ppi) / An, ptm("FA_ALLOW", 1250, h, 2.84), ptm("FB_ALLOW", 1250)];
  expect([fa, Fa, Fb, fb - fa].map(Math.round)).toEqual([74, 272, 417, -37]);
  expect(ptm("UNITY", fa, Fa, fb, Fb)).toBeCloseTo(0.36, 2);
  // TEK's 272 needs r rounded to 2.84 in.
  expect(ptm("FA_ALLOW", 1250, h, r)).toBeCloseTo(271.4, 1);
});

test("buckling, with I as printed and unrounded", () => {
  const quarter = (inertia) => Math.round(ptm("PE", ptm("E_MASONRY", 1500), inertia, h) / 4);
  expect([quarter(334), quarter(I)]).toEqual([53653, 53645]);
});

test("strength, where 0.9D governs over TEK's 1.2D", () => {
  const d = 7.625 / 2;
  const fps = ptm("FPS_MSJC", fse, Aps, 1500, 48, d, h, fpy, fpu, 2002);
  const section = (factor) => [fps, Aps, 1500, 48, d, factor * weight * feet, 0, 0, 0.85];
  const a = ptm("A_BLOCK", ...section(1.2));
  expect(fps).toBeCloseTo(fse, 6);
  expect([a.toFixed(2), (a / d).toFixed(3)]).toEqual(["0.14", "0.036"]);
  const strengths = [1.2, 0.9].map((factor) => Math.round(ptm("PHI_MN", ...section(factor)) / 12 / feet));
  expect(strengths).toEqual([519, 502]);
  expect(1.3 * M).toBeCloseTo(351, 9);
});
