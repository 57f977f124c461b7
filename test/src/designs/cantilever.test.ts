// A worked example, calculated here from first principles for one foot of wall, in lb and in.
import { CANTILEVER } from "../../../src/designs/cantilever/cantilever";
import { expectWithin } from "../../support/ptm";
import { resultOf } from "../../support/results";

// An 8 ft stem of 12 in units retains 7 ft of 120 pcf soil at 30°, with 100 psf of surcharge and 10 psf of
// wind. It has 5/8 in bars at 24 in, 2 in toward the soil.
const inputs = {
  ...{
    h: "8 ft",
    hs: "7 ft",
    soil: "friction angle",
    friction: "30 deg",
    surcharge: "100 psf",
    wind: "10 psf",
  },
  ...{ fm: 2500, fmi: 2500, spacing: 24, ep: -2 },
};
const stem = resultOf(CANTILEVER, inputs);

const webs = (3 * 1.125 * 12) / 16;
const [A, I] = [12 * 2.5 + webs * 9.125, (12 * 11.625 ** 3 - (12 - webs) * 9.125 ** 3) / 12];
const [S, r] = [I / 5.8125, Math.sqrt(I / A)];
const [soil, surcharge] = [(120 / 3) * 7 * 3.5, (100 / 3) * 7];
const MH = 12 * ((soil * 7) / 3 + surcharge * 3.5);
const [Mw, Pd] = [12 * 80 * 4, 55 * 8];
const [Pi, Pe] = [(0.82 * 120000 * 0.98 * 0.28) / 2, (0.78 * 120000 * 0.65 * 0.28) / 2];
const Fa = 625 * (1 - (192 / (140 * r)) ** 2);

test("earth pressure", () => {
  expectWithin(stem.number("Ka"), 1 / 3, 1e-14);
  expectWithin(stem.in("ft-lb/ft", "MH"), MH / 12, 1e-12);
  expectWithin(
    resultOf(CANTILEVER, { ...inputs, soil: "equivalent fluid", fluid: "40 pcf" }).number("MH"),
    stem.number("MH"),
    1e-12,
  );
});

test("transfer has the whole tendon moment and no backfill", () => {
  const [fa, fb] = [(Pi + Pd) / A, (2 * Pi + Mw) / S];
  stem.expectCheck("transfer-tension", "psi", fb, fa, "D + W @ Base, no soil");
  stem.expectCheck("transfer-unity", "1", fa / Fa + fb / (2500 / 3), 1.2);
});

test("soil takes no one-third increase, even with wind under MSJC 2002", () => {
  stem.expectCheck(
    "service-unity",
    "1",
    (Pe + Pd) / A / Fa + (Mw + MH - 2 * Pe) / S / (2500 / 3),
    1,
    "D + W + H @ Base, with soil",
  );
  expect(resultOf(CANTILEVER, { ...inputs, soil: "none" }).number("unity.1.S3.Umax")).toBe(1.33);
});

test("tension on the soil face", () => {
  stem.expectCheck(
    "service-tension",
    "psi",
    (Mw + MH - 2 * Pe) / S,
    (Pe + 0.6 * Pd) / A + 25,
    "0.6D + W + H @ Base, with soil",
  );
});

test("buckling takes twice the height", () => {
  stem.expectCheck("buckling", "lb/ft", Pd, (Math.PI ** 2 * 2.25e6 * I) / 192 ** 2 / 4);
});

test("shear at the base", () => {
  const Q = 15 * 5.1875 + (webs * 4.5625 ** 2) / 2;
  stem.expectCheck("shear", "psi", ((soil + surcharge + 80) * Q) / (I * webs), 75);
});

test("strength takes moments of the tendon and the weight at their own lines", () => {
  const d = 7.8125;
  const fps = 60840 + 100000 * (d / 96) * (1 - (1.4 * 150000 * 0.28) / (24 * d * 2500));
  const [T, N] = [(0.28 * fps) / 2, 0.9 * Pd];
  const a = (T + N) / (0.85 * 2500 * 12);
  const capacity = 0.8 * (T * (d - a / 2) + N * (5.8125 - a / 2));
  stem.expectCheck(
    "flexure",
    "ft-lb/ft",
    (1.6 * MH + 1.3 * Mw) / 12,
    capacity / 12,
    "0.9D + 1.3W + 1.6H @ Base, face A",
  );
  expect(stem.verdict).toBe("fail");
});

test("soil alone is still checked with the least dead load", () => {
  expect(resultOf(CANTILEVER, { ...inputs, wind: 0 }).check("flexure").combination).toBe("0.9D + 1.6H");
});

test("it warns of a tendon on the wrong side, and of García's strong walls", () => {
  expect(resultOf(CANTILEVER, { ep: 1 }).warnings.join()).toMatch(/Check the sign of ep/);
  const warns = (fm) => resultOf(CANTILEVER, { basis: "2013", fm }).warnings.join().includes("36 to 38%");
  expect([warns("12 MPa"), warns("21 MPa")]).toEqual([false, true]);
  expect(CANTILEVER.scope).toMatch(/footing, sliding, overturning/);
});
