import fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { valueAxis } from "../../../preview/charts/axis";
import { chartSvg } from "../../../preview/charts/chart";
import { CHART_COLORS } from "../../../src/sheet/styles";

const svgOf = (kind, x, y, more = {}) =>
  chartSvg({ kind, title: "Title", width: 300, height: 200, series: [{ name: "One", x, y, ...more }] });

/** The first series' marks of one kind. */
function marks(svg, tag) {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    isArray: (name) => name === tag,
  });
  return (parser.parse(svg).svg[tag] ?? []).filter(({ fill, stroke }) =>
    [fill, stroke].includes(CHART_COLORS[0]),
  );
}
const corners = ({ points }) => points.split(" ").map((point) => point.split(",").map(Number));

test.each([
  ["column", 1, -1],
  ["bar", 0, 1],
])("%s lengths are in proportion to the values, from zero", (kind, axis, direction) => {
  const bars = marks(svgOf(kind, ["a", "b", "c", "d"], [10, "n/a", 40, -20]), "polygon").map(corners);
  const lengths = bars.map(([base, tip]) => direction * (tip[axis] - base[axis]));
  expect(lengths[0]).toBeGreaterThan(0);
  expect(lengths.map((length) => length / lengths[0])).toEqual([
    1,
    expect.closeTo(4, 2),
    expect.closeTo(-2, 2),
  ]);
});

test("a line breaks where a cell holds no number", () => {
  const svg = svgOf("line", [1, 2, 3, 4, 5, 6], [1, 2, "#VALUE!", 3, 4, 5]);
  expect(marks(svg, "polyline").map((line) => corners(line).length)).toEqual([2, 3]);
});

test("a scatter chart places its points by both values", () => {
  const [a, b, c] = marks(svgOf("scatter", [0, 1, 4], [0, 3, 1]), "circle");
  expect((c.cx - a.cx) / (b.cx - a.cx)).toBeCloseTo(4, 2);
  expect((a.cy - b.cy) / (a.cy - c.cy)).toBeCloseTo(3, 2);
});

test("ticks are round, in the chart's format unless that would label two alike", () => {
  const labels = (values, format) => valueAxis(values, { format }).ticks.map(({ label }) => label);
  expect(labels([300, 2400], "#,##0")).toEqual(["0", "500", "1,000", "1,500", "2,000", "2,500"]);
  expect(labels([0.01, 0.1], "0.0")).toEqual(["0", "0.02", "0.04", "0.06", "0.08", "0.1"]);
});

test("any cells give well-formed SVG with every value inside its axis", () => {
  const number = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 1000);
  const cells = fc.array(fc.oneof(number, fc.constantFrom("", "R&D <b>", "#N/A", true)), { maxLength: 30 });
  const kind = fc.constantFrom("bar", "column", "line", "scatter");
  fc.assert(
    fc.property(kind, cells, cells, (kind, x, y) => {
      const svg = svgOf(kind, x, y);
      expect(XMLValidator.validate(svg)).toBe(true);
      expect(svg).not.toMatch(/NaN|Infinity/);
      const numbers = y.filter((cell) => typeof cell === "number");
      for (const share of numbers.map(valueAxis(numbers).share))
        expect(Math.abs(share - 0.5)).toBeLessThan(0.500001);
    }),
    { seed: 1, numRuns: 200 },
  );
});
