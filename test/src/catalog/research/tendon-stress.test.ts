// Each cap and branch on both sides. Expected values are the printed equations worked by hand.
import { expectWithin } from "../../../support/ptm";
import { call, SI, US } from "./sections";

function cases(name, section, rows) {
  test.each<[string, object, number]>(rows)(`${name}: %s`, (_, changes, expected) =>
    expectWithin(call(name, { ...section, ...changes }), expected, 1e-9),
  );
}

for (const edition of [1999, 2002]) {
  cases("FPS_MSJC", { ...US, edition }, [
    [`${edition}, restrained`, {}, 100_000 + 5000 * 0.86],
    [`${edition}, unrestrained`, { restraint: "unrestrained" }, 100_000],
    [`${edition}, unrestrained and above fpy`, { restraint: "unrestrained", fpy: 99_000 }, 99_000],
    [`${edition}, just under fpy`, { fpy: 104_400 }, 104_300],
    [`${edition}, at fpy`, { fpy: 104_200 }, 104_200],
    [`${edition}, q just under 1/1.4`, { Aps: 1.75 }, 100_100],
    [`${edition}, q just over 1/1.4`, { Aps: 1.8 }, 100_000],
  ]);
}

cases("FPS_MSJC", { ...US, fpy: 120_000 }, [
  ["2002, fpu of 150 ksi", { edition: 2002, fpu: 150_000 }, 100_000 + 5000 * (1 - 1.4 * 0.075)],
  ["2002, fpu under 150 ksi", { edition: 2002, fpu: 149_900 }, 100_000],
  ["2002, fpu under 150 ksi and fse above fpy", { edition: 2002, fpu: 149_900, fpy: 99_000 }, 99_000],
  ["1999, fpu under 150 ksi", { edition: 1999, fpu: 140_000 }, 100_000 + 5000 * (1 - 1.4 * 0.07)],
]);

// fps = 400 + 300·(1 − 1.56·(100·fps + Pu)/2e6)
const msjc = (Pu) => (700 - (300 * 1.56 * Pu) / 2e6) / 1.0234;
cases("FPS_MSJC", SI, [
  ["2013 is the default", {}, msjc(0)],
  ["2013 leaves restraint to d", { restraint: "unrestrained" }, msjc(0)],
  ["2013, just under fpy", { fpy: 685 }, msjc(0)],
  ["2013, at fpy", { fpy: 683 }, 683],
  ["2013, with the last of the increase", { Pu: 1_240_000 }, msjc(1_240_000)],
  ["2013, with none left", { Pu: 1_245_000 }, 400],
  ["2013, fse above fpy", { fpy: 390 }, 390],
]);

cases("FPS_ACI", US, [
  ["lp/d = 35", { lp: 175 }, 130_000],
  ["lp/d just over 35", { lp: 175.1 }, 110_000 + 20_000 / 3],
  ["just under fse + 60 ksi", { b: 98 }, 159_000],
  ["at fse + 60 ksi", { b: 102 }, 160_000],
  ["just under fse + 30 ksi", { lp: 200, b: 114 }, 129_000],
  ["at fse + 30 ksi", { lp: 200, b: 126 }, 130_000],
  ["just under fpy", { fpy: 130_100 }, 130_000],
  ["at fpy", { fpy: 129_900 }, 129_900],
  ["fse above fpy", { fpy: 90_000 }, 90_000],
]);

cases("FPS_NZS", SI, [
  ["lp/d = 35", { lp: 3500 }, 670],
  ["lp/d just over 35", { lp: 3501 }, 470 + 200 / 3],
  ["just under fse + 400 MPa", { b: 1640 }, 798],
  ["at fse + 400 MPa", { b: 1660 }, 800],
  ["just under fpy", { fpy: 671 }, 670],
  ["at fpy", { fpy: 669 }, 669],
]);

cases("FPS_BS5628", SI, [
  ["plain", {}, 400 + 35 * 0.93],
  ["just under 0.7fpu", { fse: 667 }, 699.55],
  ["at 0.7fpu", { fse: 668 }, 700],
  ["fse above 0.7fpu", { fse: 750 }, 700],
  ["q just under 1/1.4", { Aps: 1400 }, 400.7],
  ["q just over 1/1.4", { Aps: 1440 }, 400],
]);

cases("FPS_AS3700", SI, [
  ["just under fpy", { fpy: 434 }, 400 + 35 * 0.965],
  ["at fpy", { fpy: 433 }, 433],
  ["q just under 1/0.7", { Aps: 2800 }, 400.7],
  ["q just over 1/0.7", { Aps: 2880 }, 400],
]);

// fps = 400 + 4·hinges·(100 − (100·fps + Pu)/13,600)
const csa = (hinges, Pu) => (400 + 4 * hinges * (100 - Pu / 13_600)) / (1 + (4 * hinges) / 136);
cases("FPS_CSA", SI, [
  ["one hinge, just under fpy", { fpy: 778 }, csa(1, 0)],
  ["at fpy", { fpy: 777 }, 777],
  ["two hinges", { hinges: 2, fpy: 1500, fpu: 1600 }, csa(2, 0)],
  ["c just under d", { Pu: 1_310_000 }, csa(1, 1_310_000)],
  ["c just over d", { Pu: 1_330_000 }, 400],
]);

cases("FPS_ISMAIL", SI, [
  ["just under 0.7fpu", { fse: 414 }, 414 + 300 * 0.9515],
  ["at 0.7fpu", { fse: 415 }, 700],
  ["just under 0.85fpy", { fpy: 807 }, 685.45],
  ["at 0.85fpy", { fpy: 806 }, 685.1],
  ["another Eps", { Eps: 100_000 }, 400 + 150 * 0.9515],
  ["q just under 1/0.97", { Aps: 2000 }, 409],
  ["q just over 1/0.97", { Aps: 2100 }, 400],
]);

/** The thesis prints the total stress too, apart from the increase that the product uses. */
function garcia({ Emo = 11_000, gamma = 4.5, Aps = 100 }) {
  const [n, g] = [200_000 / Emo, (2 / 3) * 20 + gamma];
  return (400 + 20 * n * 0.05 * g) / (1 + 1.56 * n * (Aps / 2e6) * g);
}
cases("FPS_GARCIA", SI, [
  ["concrete, just under fpy", { fpy: 707 }, garcia({})],
  ["at fpy", { fpy: 706 }, 706],
  ["clay", { masonry: "clay", fpy: 1500, fpu: 1600 }, garcia({ Emo: 5000 })],
  ["a given Emo wins over the masonry", { masonry: "clay", Emo: 15_000 }, garcia({ Emo: 15_000 })],
  ["a given gamma", { gamma: 2 }, garcia({ gamma: 2 })],
  ["fse·Aps just under 0.64·f′m·b·d", { Aps: 3180 }, garcia({ Aps: 3180 })],
  ["fse·Aps just over it", { Aps: 3220 }, 400],
]);

// fps = 400 + 2·(100 − (100·fps + Pu)/10,000)
cases("FPS_HINGE", { ...SI, theta: 0.02, alpha: 0.5, beta: 1 }, [
  ["just under fpy", { fpy: 589 }, 600 / 1.02],
  ["at fpy", { fpy: 588 }, 588],
  ["c just under d", { Pu: 950_000 }, 410 / 1.02],
  ["c just over d", { Pu: 970_000 }, 400],
]);

test("GARCIA_GAMMA gives the thesis's 4.5, and follows its arguments", () => {
  expect(call("GARCIA_GAMMA", { d: 12, c: 3 })).toBeCloseTo(4.5, 12);
  expect(call("GARCIA_GAMMA", { d: 12, c: 4, hinge: 1, mu: 2 })).toBeCloseTo(5, 12);
  expect(() => call("GARCIA_GAMMA", { d: 3, c: 12 })).toThrow("c = 12 in must not exceed d = 3 in");
});

describe("STOREY_BOUND", () => {
  const bound = (changes) => call("STOREY_BOUND", { ...SI, fse: 100, ...changes });

  test("one storey has twice the increase of Eq. 6, and is not capped", () => {
    expect(bound({ fse: 400 })[0][1]).toBeCloseTo(400 + 2 * (call("FPS_ISMAIL", SI) - 400), 9);
  });

  test("compares the bound with the limit on both sides", () => {
    expect(bound({ fse: 129 })[2][2]).toBe("stays elastic");
    expect(bound({ fse: 130 })[2][2]).toBe("exceeds the limit");
    expect(bound({ fpy: 700 })[1][1]).toBeCloseTo(595, 9);
  });

  test.each([null, "", 0])("sums storeys of their own size, with %p below them", (blank) => {
    const table = bound({ lp: [[4000], ["3 m"], [blank]], d: [[100, 50, blank]] });
    expect(table.map((row) => row[1]).slice(3)).toEqual([
      expect.closeTo(285.45, 9),
      expect.closeTo(180.6, 9),
    ]);
    expect(table[0][1]).toBeCloseTo(566.05, 9);
  });

  test("a storey never lowers the bound", () => {
    expect(bound({ Aps: 2100 })[0][1]).toBeCloseTo(100, 9);
  });

  test.each([
    [{ lp: [[4000], [3]] }, /lp of storey 2 is outside.*"3 m"/],
    [{ lp: [[4000], [0], [3000]] }, "lp of storey 2 is not allowed"],
    [{ lp: [[4000, 3000, 3000]], d: [[100, 90]] }, "d has 2 values and lp 3"],
    [
      {
        lp: [
          [4000, 3000],
          [4000, 3000],
        ],
      },
      "lp must be one column or one row",
    ],
    [{ lp: Array(101).fill([3000]) }, "more than 100 storeys"],
  ])("refuses bad storeys %#", (changes, message) => expect(() => bound(changes)).toThrow(message));
});
