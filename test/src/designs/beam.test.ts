import { BEAM } from "../../../src/designs/beam/beam";
import { expectWithin } from "../../support/ptm";
import { resultOf } from "../../support/results";

describe("García's beam B-10 (Tables 4.3, 4.4 and 4.6)", () => {
  // The section is not printed in the text. These walls, flanges and rib give its net area of 32,800 mm².
  const b10 = (method) =>
    resultOf(BEAM, {
      ...{
        method,
        L: "2.36 m",
        h: "390 mm",
        b: "140 mm",
        bw: "60 mm",
        tf: "30 mm",
        tm: "57.5 mm",
        ep: "80 mm",
      },
      ...{ fm: "21.09 MPa", Aps: "507 mm²", fpy: "517 MPa", fpu: "690 MPa", Eps: "200 GPa" },
      ...{ lockOff: `${91600 / 507} MPa`, lossMethod: "total", totalLoss: 0 },
    });

  test.each([
    ["García", 185.52],
    ["TMS 402-13", 208.92],
    ["NZS 4230", 131.95],
  ])("the tendon force by %s is within 0.25%% of %d kN", (method, printed) => {
    expectWithin(b10(method).in("mm", "be"), 84.103, 1e-5);
    expectWithin(b10(method).in("kN", "Tu"), printed, 0.0025);
  });

  test("on the real shape the tendon force is in equilibrium with a block that also fits the hinge", () => {
    const beam = b10("García");
    const [a, T] = [beam.in("mm", "ar"), beam.in("N", "Tr")];
    expectWithin(0.8 * 21.09 * (140 * 30 + 60 * (a - 30)), T, 1e-10);
    const theta = (21.09 / 11000) * ((2 / 3) * (2360 / 275) + 4.5);
    expectWithin(91600 + (507 * 200000 * theta * (275 - a / 0.8)) / 2360, T, 1e-10);
  });
});

describe("a lintel with a pair of point loads, against a hand calculation in lb and in", () => {
  const beam = resultOf(BEAM, { method: "BS 5628", lossMethod: "typical", pointLive: 1200, xp: 32 });
  const A = 2.5 * 15.625 + 3 * 5.125;
  const I = (2.5 * 15.625 ** 3) / 12 + 5.125 * (3 / 12 + 2 * 7.3125 ** 2);
  const S = I / 7.8125;
  const [Ti, Te] = [0.28 * 58800, 0.28 * 39000];
  const [Msw, MD, ML] = [(55 / 12) * 1152, (255 / 12) * 1152, 12.5 * 1152 + 600 * 32];

  test("the ends govern at transfer", () =>
    beam.expectCheck("transfer-tension", "psi", (2.75 * Ti) / S, Ti / A, "D @ Ends"));

  test("stress and decompression at mid-span", () => {
    expectWithin(beam.number("tension.0.S2.net"), (MD + ML - 2.75 * Te) / S - Te / A, 1e-12);
    // At the decompression load the bottom fibre is at zero stress.
    expectWithin((Msw + beam.number("wdec") * 1152 - 2.75 * Te) / S, Te / A, 1e-12);
  });

  test("camber and deflection, by numerical integration of the curvature", () => {
    const sag = (moment) =>
      Array.from({ length: 4800 }, (_, i) => (i + 0.5) / 100).reduce(
        (sum, x) => sum + (moment(x) * x) / 100,
        0,
      ) /
      (2.25e6 * I);
    const uniform = (w, x) => (w / 24) * x * (96 - x);
    expectWithin(
      beam.number("camber"),
      sag((x) => 2.75 * Ti - uniform(55, x)),
      1e-7,
    );
    expectWithin(
      beam.number("sag"),
      sag((x) => uniform(405, x) + 600 * Math.min(x, 32)),
      1e-7,
    );
  });

  test("shear", () => {
    const Q = (2.5 * 7.8125 ** 2) / 2 + 5.125 * (7.3125 + 0.125);
    beam.expectCheck("shear", "psi", ((405 * 4 + 600) * Q) / (I * 2.5), 75, "D + L @ Ends");
    beam.expectCheck("shear-strength", "lb", 1.2 * 1020 + 1.6 * 1200, 0.8 * (56 * A + 0.45 * Te));
  });

  test("strength is the lesser of An/h and the real shape", () => {
    const [b, d] = [A / 15.625, 10.5625];
    const T = 0.28 * (39000 + 700 * 145.03773773020922 * (d / 96) * (1 - (1.4 * 42000) / (b * d * 2500)));
    const web = (T / 1250 - 7.625) / 2.5;
    expectWithin(beam.number("Mnr"), 1250 * (7.625 * (d - 0.5) + 2.5 * web * (d - 1 - web / 2)), 1e-12);
    beam.expectCheck(
      "flexure",
      "lb·in",
      1.2 * MD + 1.6 * ML,
      0.8 * T * (d - T / (2500 * b)),
      "1.2D + 1.6L @ Mid-span",
    );
  });
});

test("it says that the equations were written for walls, and always warns of shear", () => {
  expect(BEAM.scope).toMatch(/written for walls/);
  expect(resultOf(BEAM).warnings.join()).toMatch(/failed in shear/);
});
