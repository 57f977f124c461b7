// The closed forms against a bisection of the equations as they are printed, on seeded random sections.
import { expectWithin } from "../../../support/ptm";
import { anySection, call, forAll, SI } from "./sections";

/** The stress at which `increase`, a function of the neutral axis depth, is in equilibrium with the block. */
function solve(x, increase, area = (a) => x.b * a) {
  let [low, high] = [0, 1e5];
  for (let i = 0; i < 80; i++) {
    const c = (low + high) / 2;
    if (x.alpha * x.fm * area(x.beta * c) > x.Aps * (x.fse + increase(c)) + x.Pu) high = c;
    else low = c;
  }
  return Math.min(x.fse + Math.max(increase(low), 0), x.fpy);
}

const reduced = (x, Ω) => solve(x, (c) => x.Eps * Ω * 0.0025 * (x.d / c - 1));
const hinged = (x, length) => solve(x, (c) => (x.Eps * 0.0025 * ((x.d - c) / c) * length(c)) / x.lp);
const rotated = (x) => (c) => (x.Eps * x.theta * (x.d - c)) / x.lp;
const clamp = (value, most) => Math.min(Math.max(value, 0), most);
const hollow = (x) => (a) => x.b * a - (x.b - x.bw) * clamp(a - x.tf, x.t - 2 * x.tf);

test.each<[string, object, (x) => number]>([
  ["FPS_BONDED", {}, (x) => reduced(x, 1)],
  ["FPS_BOND_FACTOR", {}, (x) => reduced(x, 0.1)],
  ["FPS_BOND_FACTOR", { bond: 0.25 }, (x) => reduced(x, 0.25)],
  ["FPS_NAAMAN", {}, (x) => reduced(x, 3 / (x.lp / x.d))],
  ["FPS_NAAMAN", { loading: "point" }, (x) => reduced(x, 1.5 / (x.lp / x.d))],
  ["FPS_SIVALEEPUNTH", {}, (x) => reduced(x, (0.3 * x.La) / x.lp + (0.01 * x.Sd) / x.d + 0.1)],
  ["FPS_PANNELL", {}, (x) => hinged(x, (c) => 10.5 * c)],
  ["FPS_HARAJLI", {}, (x) => hinged(x, () => x.La + x.d + 0.1 * (x.lp / 3))],
  ["FPS_HARAJLI", { La: 0, Z: 900 }, (x) => hinged(x, () => x.d + 90)],
  ["FPS_HINGE", {}, (x) => solve(x, rotated(x))],
  ["FPS_HINGE_HOLLOW", {}, (x) => solve(x, rotated(x), hollow(x))],
  ["FPS_HINGE_HOLLOW", { bw: 0 }, (x) => solve(x, rotated(x), hollow({ ...x, bw: 0 }))],
  ["FPS_CSA", {}, (x) => solve({ ...x, alpha: 0.85, beta: 0.8 }, rotated({ ...x, theta: 1 / 25 }))],
])("%s %j", (name, changes, expected) => {
  const outcomes = new Set();
  forAll(anySection, (x) => {
    const fps = expected(x);
    outcomes.add(fps === x.fpy ? "capped" : fps === x.fse ? "no increase" : "between");
    expectWithin(call(name, { ...x, ...changes }), fps, 1e-9);
  });
  expect([...outcomes].sort()).toEqual(["between", "capped", "no increase"]);
});

describe("the real shape", () => {
  const x = { ...SI, d: 190, t: 200, tf: 30, bw: 100, theta: 0.004, alpha: 0.8, beta: 1, Eps: 200_000 };

  test.each([
    ["near shell", 400_000, 0, 30],
    ["webs", 500_000, 30, 170],
    ["far shell", 800_000, 170, 190],
  ])("with the block in the %s", (_, Pu, least, most) => {
    const [, [, , fps, , a]] = call("HOLLOW_TABLE", { ...x, Pu });
    expect(a).toBeGreaterThan(least);
    expect(a).toBeLessThan(most);
    expectWithin(fps, solve({ ...x, Pu }, rotated(x), hollow(x)), 1e-9);
  });

  test("stands beside the two rectangles", () => {
    const [, , byArea, byWebs] = call("HOLLOW_TABLE", x);
    for (const [row, b] of [
      [byArea, 370],
      [byWebs, 100],
    ]) {
      const fps = call("FPS_HINGE", { ...x, b });
      expect(row[1]).toBeCloseTo(b, 9);
      expectWithin(row[5], call("MN", { ...x, b, fps }), 1e-9);
    }
  });

  test("marks what cannot be given, and keeps the rest", () => {
    expect(call("HOLLOW_TABLE", { ...x, bw: 0 })[3].slice(0, 2)).toEqual(["Webs alone", "no webs"]);
    const [, real, , webs] = call("HOLLOW_TABLE", { ...x, Pu: 400_000 });
    expect(real[5]).toBeGreaterThan(0);
    expect(webs[5].message).toMatch("deeper than d");
  });
});

test("the bond factor on a given strain, under and at its cap", () => {
  expect(call("FPS_BOND_FACTOR", { ...SI, em: 0.0025, fpy: 451 })).toBeCloseTo(450, 9);
  expect(call("FPS_BOND_FACTOR", { ...SI, em: 0.0025, fpy: 449 })).toBeCloseTo(449, 9);
});

test("a deflection stretches the tendon as two rigid halves would", () => {
  const [delta, d, c, lp] = [10, 300, 100, 4000];
  const opening = 2 * (delta / (lp / 2)) * (d - c);
  const args = { delta, d, c, lp, eta: 4, units: "SI" };
  expect(call("DFPS_DEFLECTION", args)).toBeCloseTo((200_000 * opening) / lp, 9);
  expect(() => call("DFPS_DEFLECTION", { ...args, c: 301 })).toThrow("c = 301 mm must not exceed d");
  expect(() => call("DFPS_DEFLECTION", { ...args, delta: 500 })).toThrow(
    "delta = 500 mm must not exceed lp/10",
  );
});

test("an anchor's force spreads at 45° to both sides", () => {
  expect(call("B_SPREAD", { plate: 220, z: "1.835 m", units: "SI" })).toBeCloseTo(3890, 9);
});
