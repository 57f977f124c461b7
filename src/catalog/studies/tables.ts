import { workingOf } from "../../designs/working";
import { InputError } from "../../errors";
import type { Input } from "../../inputs/input";
import { type Labelled, matchLabel } from "../../inputs/labels";
import { searchedInput, spacingsOf } from "../../studies/candidates";
import { findResult } from "../../studies/results";
import { scan } from "../../studies/search";
import { GOVERNING, RATIO } from "../../studies/summary";
import type { Axis } from "../../studies/sweep";
import { faults, resultCells, type TableCell } from "../../studies/table";
import { headingOf, problemsOf, type Variation, vary } from "../../studies/vary";
import { formatQuantity } from "../../units/format";
import { customaryUnit } from "../../units/measures";
import type { UnitSystem } from "../../units/units";
import { choice, range, type RawRange, text } from "../argument";
import { ptmFunction } from "../definition";
import { part, readAxis, readStudy, SPACINGS, STUDY, topic, units } from "./arguments";
import { EXAMPLE } from "./check";
import { axisHeadings, type Note, type Report, shown, spill, tableNotes } from "./report";

interface Side {
  input: Input;
  axis: Axis;
}

const sideOf = (labelled: Labelled, cells: RawRange, system: UnitSystem): Side => ({
  input: labelled.input,
  axis: readAxis(labelled, cells, system),
});

/** Cells are numbered along the rows. */
function grid(
  title: string,
  down: Side,
  across: Side | undefined,
  system: UnitSystem,
  cellAt: (cell: number) => TableCell,
): Omit<Report, "notes"> {
  const columns = across?.axis ?? [{}];
  const values = down.axis.map((_, row) => columns.map((_, column) => cellAt(row * columns.length + column)));
  const name = headingOf(down.input, system);
  return {
    values,
    headed: () => [
      across
        ? [
            `${title}: ${name} down, ${headingOf(across.input, system)} across`,
            ...axisHeadings(across.input, across.axis, system),
          ]
        : [name, title],
      ...axisHeadings(down.input, down.axis, system).map((heading, row) =>
        [heading].concat(values[row] ?? []),
      ),
    ],
  };
}

/** `pointOf` gives the point of the sweep that stands for a cell. */
function invalidNote(
  swept: Variation,
  cells: number,
  columns: number,
  pointOf: (cell: number) => number,
): Note {
  let [count, first] = [0, 0];
  for (let cell = cells - 1; cell >= 0; cell--)
    if (!swept.isValid(pointOf(cell))) [count, first] = [count + 1, cell];
  const where = `row ${Math.floor(first / columns) + 1}, column ${(first % columns) + 1}`;
  return [
    "Not valid",
    count ? `${count} of ${cells} cells. In ${where}: ${problemsOf(swept.outcome(pointOf(first)))}` : "",
  ];
}

export const SWEEP = ptmFunction({
  name: "SWEEP",
  topic,
  summary: "Any result of a design over the values of one or two inputs.",
  args: {
    ...STUDY,
    result: text(
      '"ratio", "verdict", "check", a check such as "flexure ratio", "flexure demand" or "flexure capacity", or a step.',
    ),
    rowInput: text("The label of the input that varies down the table."),
    rowValues: range("Its values."),
    columnInput: text("The label of the input that varies across the table.", { optional: true }),
    columnValues: range("Its values.", { optional: true }),
    part,
    units,
  },
  result: "table",
  equations: [],
  example: {
    ...EXAMPLE,
    result: "ratio",
    rowInput: "Height",
    rowValues: [[10], [12], [14]],
    columnInput: "Tendon spacing",
    columnValues: [[16, 32, 48]],
  },
  compute: (args, system) =>
    spill(args.part, () => {
      const study = readStudy(args, system);
      const result = findResult(study.design, args.result);
      const side = (label: string, cells: RawRange): Side =>
        sideOf(matchLabel(study.design, label), cells, system);
      if (!args.columnInput && args.columnValues.flat().some(Boolean))
        throw new InputError("columnValues needs a columnInput.");
      const down = side(args.rowInput, args.rowValues);
      const across = args.columnInput ? side(args.columnInput, args.columnValues) : undefined;
      const sides = across ? [down, across] : [down];
      const swept = vary(
        study,
        sides.map(({ input }) => input),
        sides.map(({ axis }) => axis),
        [result.output],
      );
      return {
        ...grid(headingOf(result, system), down, across, system, resultCells(swept, result)),
        notes: () => [
          invalidNote(swept, swept.size, across?.axis.length ?? 1, (cell) => cell),
          ...tableNotes(study, swept),
        ],
      };
    }),
});

/** Shown where no spacing passes, and where nothing but the end of the search limits the spacing. */
export const NONE = "none";
export const TOP_OF_RANGE = "Top of range";

export const SPAN_TABLE = ptmFunction({
  name: "SPAN_TABLE",
  topic,
  summary: "The greatest tendon spacing that passes, by height and lateral load.",
  args: {
    ...STUDY,
    heights: range("Down the table."),
    winds: range("Across the table: wind pressures, or for a retrofit seismic coefficients."),
    show: choice(
      "The greatest spacing, the least from which all pass up to it, or the check that limits it.",
      [["greatest"], ["least"], ["check"]],
      "greatest",
    ),
    ...SPACINGS,
    part,
    units,
  },
  result: "table",
  equations: [],
  example: { ...EXAMPLE, heights: [[10], [14], [18]], winds: [[15, 20, 30]] },
  compute: (args, system) =>
    spill(args.part, () => {
      const study = readStudy(args, system);
      const { design } = study;
      const [spacing, spacings] = [searchedInput(design, "tendon spacing"), spacingsOf(study, args)];
      const down = sideOf({ input: searchedInput(design, "height or span") }, args.heights, system);
      const across = sideOf({ input: searchedInput(design, "load") }, args.winds, system);
      const axes = [down.axis, across.axis, spacings.map((value) => ({ spacing: value }))];
      const swept = vary(study, [down.input, across.input, spacing], axes, [RATIO, GOVERNING]);

      const count = spacings.length;
      const scans = Array.from({ length: swept.size / count }, (_, cell) => scan(swept, cell * count, count));
      const [fault, governing] = [faults(swept), swept.read(GOVERNING)];
      const isTop = (point: number): boolean => point % count === count - 1;
      const cellAt = (cell: number): TableCell => {
        const { greatest = -1, least = -1, nearest = -1 } = scans[cell] ?? {};
        if (nearest < 0) return fault(cell * count);
        if (args.show !== "check")
          return greatest < 0
            ? NONE
            : shown(spacing, spacings[(args.show === "least" ? least : greatest) % count], system);
        if (isTop(greatest)) return TOP_OF_RANGE;
        const limit = greatest < 0 ? nearest : greatest + 1;
        return swept.isValid(limit)
          ? (workingOf(design).checks[governing(limit)]?.check.label ?? "")
          : fault(limit);
      };
      const [first, last] = [0, -1].map((end) =>
        formatQuantity(spacings.at(end) ?? NaN, customaryUnit("length", system), 6),
      );
      const title =
        args.show === "check"
          ? "Limiting check"
          : headingOf(
              { ...spacing, label: `${args.show === "least" ? "Least" : "Greatest"} spacing` },
              system,
            );
      return {
        ...grid(title, down, across, system, cellAt),
        notes: () => [
          [
            "Searched",
            `${first} to ${last}.${scans.some(({ greatest }) => isTop(greatest)) ? ` ${last} is only the top of that range.` : ""}`,
          ],
          [
            "Too close",
            scans.some(({ least }) => least % count > 0)
              ? "A closer spacing does not always pass: see the least spacing."
              : "",
          ],
          invalidNote(swept, scans.length, across.axis.length, (cell) =>
            Math.max(scans[cell]?.nearest ?? -1, cell * count),
          ),
          ...tableNotes(study, swept, (warning) =>
            scans.some(({ greatest }) => greatest >= 0 && swept.read(warning)(greatest) !== 0),
          ),
        ],
      };
    }),
});
