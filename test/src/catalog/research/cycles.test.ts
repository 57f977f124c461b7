// Expected values: the closed forms of an ellipse, a parallelogram and a triangle.
import fc from "fast-check";
import { expectWithin, ptm } from "../../../support/ptm";
import { columns, cycles, ellipses, polyline, withNoise } from "./records";
import { between, forAll } from "./sections";

/** Out and back in one direction. Each encloses 10% of F·D, so that ξ = 0.1/π. */
const pushes = (amplitudes, steps?) =>
  polyline(
    [
      [0, 0],
      ...amplitudes.flatMap((A) => [
        [1000, A],
        [300, A / 2],
        [0, 0],
      ]),
    ],
    steps,
  );

function expectSame(actual, expected) {
  const rounded = (list) => JSON.stringify(list, (_, x) => (typeof x === "number" ? x.toPrecision(8) : x));
  expect(rounded(actual)).toBe(rounded(expected));
}

describe("loops", () => {
  test("a full loop takes 4π, and gives a viscous damper's ratio", () => {
    const found = cycles(ellipses([20, 20, 20], { steps: 4000 }), { h: 4000 });
    expect(found.map(({ loop }) => loop)).toEqual(Array(3).fill("full loop, 4π"));
    for (const { amplitude, drift, K, ED, damping } of found) {
      expectWithin(amplitude, 20, 1e-9);
      expectWithin(drift, 1, 1e-9);
      expectWithin(ED, Math.PI * 0.2 * 500 * 400, 1e-5);
      expectWithin(damping, 0.1, 1e-3);
      // Between the peaks of force, which come before those of displacement.
      expectWithin(K, 500 * 1.04, 1e-3);
    }
  });

  test("an elastic-plastic loop gives ξ = 2(μ − 1)/πμ", () => {
    const turn = [
      [1000, 20],
      [-1000, 10],
      [-1000, -20],
      [1000, -10],
      [1000, 0],
    ];
    const [, second] = cycles(polyline([[0, 0], [1000, 5], ...turn, ...turn]));
    expectWithin(second.ED, 4 * 1000 * 15, 1e-9);
    expectWithin(second.K, 50, 1e-9);
    expectWithin(second.damping, (2 * 3) / (4 * Math.PI), 1e-9);
  });

  test.each([1, -1])("a one-directional cycle takes 2π, pushed toward %i", (sign) => {
    const record = pushes([10, 20, 40]).map(([F, D]) => [sign * F, sign * D]);
    const expected = [10, 20, 40].map((A) => ({
      ...{
        amplitude: A,
        drift: A / 20,
        K: 1000 / A,
        ED: 100 * A,
        damping: 0.1 / Math.PI,
        loop: "half cycle, 2π",
      },
    }));
    expectSame(cycles(record, { h: 2000, support: "cantilever" }), expected);
  });

  test("a wall that keeps some displacement still closes its cycles", () => {
    const found = cycles(
      polyline([
        [0, 0],
        [1000, 10],
        [0, 4],
        [1200, 20],
        [0, 12],
      ]),
    );
    expectSame(
      found.map(({ ED, K }) => [ED, K]),
      [
        [2000, 100],
        [4800, 75],
      ],
    );
  });

  test("a last push to failure is listed, with no energy", () => {
    const found = cycles([
      ...pushes([10]),
      ...polyline([
        [0, 0],
        [1200, 30],
        [900, 50],
      ]),
    ]);
    expect(found).toHaveLength(2);
    expect(found[1]).toMatchObject({
      amplitude: expect.closeTo(50, 9),
      K: "",
      ED: "",
      damping: "",
      loop: "not unloaded",
    });
  });

  test("growing loops are all found, whatever their phase, sampling and direction", () => {
    const record = fc.record({
      eta: between(0.05, 0.4),
      steps: fc.integer({ min: 40, max: 100 }),
      half: fc.boolean(),
    });
    forAll(record, ({ eta, steps, half }) => {
      const amplitudes = [1, 1, 2, 4, 8, 16, 32, 64];
      const found = cycles(ellipses(amplitudes, { eta, steps, phase: half ? Math.PI : 0 }));
      expect(found).toHaveLength(8);
      found.forEach(({ ED }, i) => expectWithin(ED, Math.PI * eta * 500 * amplitudes[i] ** 2, 0.03));
    });
  });

  test("a record may start at a peak, or hold corner points alone", () => {
    const found = cycles(ellipses([20, 20], { phase: Math.PI / 2 }));
    expect(found.map(({ damping }) => damping)).toEqual(Array(2).fill(expect.closeTo(0.1, 3)));
    const amplitudes = Array.from({ length: 30 }, (_, i) => 2 * (i + 1));
    expectSame(cycles(pushes(amplitudes, 1)), cycles(pushes(amplitudes)));
  });

  test("a load cell that reads backwards changes nothing", () => {
    expectSame(cycles(ellipses([10]).map(([F, D]) => [-F, D])), cycles(ellipses([10])));
  });

  test("toughness is the energy of all cycles over the volume", () => {
    expectWithin(ptm("TOUGHNESS", ...columns(pushes([10, 20])), 3000, 1000, 200, 0, "SI"), 3000 / 6e8, 1e-9);
  });
});

describe("noise", () => {
  test("of 1% of the greatest amplitude adds no cycles and little error", () => {
    const amplitudes = [10, 20, 20, 30, 40];
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), (seed) => {
        const found = cycles(withNoise(ellipses(amplitudes, { steps: 1000 }), 100, 0.4, seed));
        expect(found.map(({ loop }) => loop)).toEqual(Array(5).fill("full loop, 4π"));
        expectWithin(found[4].ED, Math.PI * 100 * 1600, 0.03);
        expectWithin(found[4].damping, 0.1, 0.1);
        expectWithin(found[4].K, 520, 0.1);
      }),
      { seed: 1420, numRuns: 15 },
    );
  });

  test("in long rests does not turn one-directional cycles into loops", () => {
    const rest = Array(2000).fill([0, 0]);
    const found = cycles(
      withNoise([...rest, ...pushes([20], 200), ...rest, ...pushes([40], 200), ...rest], 5, 0.2),
    );
    expect(found.map(({ loop }) => loop)).toEqual(Array(2).fill("half cycle, 2π"));
    expectWithin(found[1].ED, 4000, 0.05);
  });

  test("a threshold sets which reversals count", () => {
    expect(cycles(pushes([2, 40]), { threshold: 1.9 })).toHaveLength(2);
    expect(cycles(pushes([2, 40]), { threshold: 2.1 })).toHaveLength(1);
  });
});

describe("ranges as a logger leaves them", () => {
  const RECORDS = {
    "at the origin": pushes([10, 20]),
    "at a peak": ellipses([10, 10], { phase: Math.PI / 2 }),
  };

  describe.each(Object.entries(RECORDS))("for a record that starts and ends %s", (_, record) => {
    test.each([null, "", 0])("blanks that arrive as %p change nothing", (blank) => {
      const gap = (rows) => Array(rows).fill([blank, blank]);
      const header = [["Wall 4", blank], ...gap(1), ["Force", "Displacement"], ...gap(1)];
      const untidy = [...header, ...record.slice(0, 30), ...gap(2), ...record.slice(30), ...gap(500)];
      expectSame(cycles(untidy), cycles(record));
    });
  });

  const record = pushes([10, 20]);

  test.each([
    [[["Force (kN)", "Displacement (m)"]]],
    [[["Load [kN]", "LVDT 2, m"]]],
    [[["force_kN", "disp_m"]]],
    [
      [
        ["Rate", 100],
        ["F", "D"],
        ["kN", "m"],
      ],
    ],
  ])("the header %j sets the units", (header) => {
    expectSame(cycles([...header, ...record.map(([F, D]) => [F / 1000, D / 1000])]), cycles(record));
  });

  test("numbers as text, rows in place of columns, and US units give the same", () => {
    const expected = ptm("CYCLES", ...columns(record), 0, 0, 0, "SI");
    expectSame(ptm("CYCLES", ...columns(record).map((cells) => [cells.flat()]), 0, 0, 0, "SI"), expected);
    const text = record.map(([F, D]) => [`${F} N`, `${D.toFixed(4)} mm`.replace(".", ",")]);
    expectSame(cycles(text), cycles(record));
    expectWithin(ptm("CYCLES", ...columns(text))[1][4] * 25.4 * 4.4482216152605, expected[1][4], 1e-9);
  });

  test.each([".", ","])("three decimals after %p are not thousands", (mark) => {
    const text = record.map((row) => row.map((value) => value.toFixed(3).replace(".", mark)));
    expectSame(cycles(text), cycles(record));
  });

  test("a whole column is read, and too long a record is refused", () => {
    expectSame(cycles(record.concat(Array(1_048_576 - record.length).fill([0, 0]))), cycles(record));
    expect(() => cycles(Array(200_200).fill([1, 1]))).toThrow("more than 200,000 readings");
    expect(() => cycles(pushes(Array(10_001).fill(10), 1))).toThrow("over 10,000 cycles");
  });

  test.each([
    [[...record.slice(0, 9), ["n/a", 3], ...record.slice(9)], "Cell 10 of force is not a number"],
    [
      [...record.slice(0, 9), [3, { code: "#N/A" }], ...record.slice(9)],
      "Cell 10 of displacement is not a number",
    ],
    [[["Displacement (mm)", "Force (kN)"], ...record], 'force is headed "Displacement (mm)"'],
    [[["Force (tonf)", "D"], ...record], 'force is headed "Force (tonf)"'],
    [[["Force", "Drift (%)"], ...record], 'displacement is headed "Drift (%)"'],
    [ellipses([10]).map(([F, D]) => [D, F]), "Are force and displacement swapped?"],
    [
      polyline([
        [0, 0],
        [1000, 20],
      ]),
      "no complete cycle",
    ],
    [record.map(([, D]) => [0, D]), "no complete cycle"],
    [
      [
        ["Force", "Displacement"],
        [0, 0],
        [0, 0],
      ],
      "no complete cycle",
    ],
  ])("a bad record is refused with its cause %#", (bad, message) =>
    expect(() => cycles(bad)).toThrow(message),
  );

  test("ranges of unlike shape are refused", () => {
    const [force, displacement] = columns(record);
    expect(() => ptm("CYCLES", force.slice(1), displacement)).toThrow("must be equally long");
    expect(() => ptm("CYCLES", record, displacement)).toThrow("force must be one column or one row");
  });
});
