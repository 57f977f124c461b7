// Sections for the tests of the FPS functions, and those functions by named arguments.
import fc from "fast-check";
import { functionNamed } from "../../../../src/catalog";
import { ptm } from "../../../support/ptm";

/** Calls a function with its arguments by name. Those that it does not take are ignored. */
export const call = (name, args) =>
  ptm(name, ...Object.keys(functionNamed(name).args).map((key) => args[key] ?? null));

/** Round numbers, for sums by hand: q = 0.05, d/lp = 0.05 and b·d·f′m/Aps = 20,000 MPa. */
export const SI = { fse: 400, Aps: 100, fm: 20, b: 1000, d: 100, lp: 2000, fpy: 900, fpu: 1000, units: "SI" };

/** Likewise: q = 0.1, d/lp = 0.05 and b·d·f′m/Aps = 2,000,000 psi. */
export const US = { fse: 100_000, Aps: 0.25, fm: 2500, b: 40, d: 5, lp: 100, fpy: 180_000, fpu: 200_000 };

export const between = (min, max) =>
  fc.integer({ min: 0, max: 10_000 }).map((n) => min + ((max - min) * n) / 10_000);

/** In SI, with every argument that any FPS function takes. */
export const anySection = fc
  .record({
    Aps: between(50, 1500),
    fm: between(5, 40),
    b: between(80, 1500),
    d: between(60, 500),
    lp: between(2000, 8000),
    fpu: between(600, 1900),
    prestress: between(0.1, 0.55),
    Pu: between(0, 50_000),
    theta: between(0.003, 0.05),
    alpha: between(0.5, 1.1),
    beta: between(0.65, 1),
    shell: between(0.1, 0.45),
    webs: between(0, 1),
    cover: between(1.05, 2),
  })
  .map((x) => ({
    ...x,
    ...{ fse: x.prestress * x.fpu, fpy: 0.85 * x.fpu, Eps: 200_000, La: x.lp / 3, Sd: x.lp / 2 },
    ...{ t: x.cover * x.d, tf: x.shell * x.cover * x.d + 1, bw: x.webs * x.b, units: "SI" },
  }));

export const forAll = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), { seed: 1420, numRuns: 200 });
