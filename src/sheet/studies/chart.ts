// The chart of a table. Excel plots text and errors as 0, so it reads a copy in which they are #N/A.
import { quote } from "../../equations/cell-formula";
import { isChoice } from "../../inputs/input";
import { withUnit } from "../../units/format";
import { customaryUnit } from "../../units/measures";
import { cellAddress } from "../address";
import type { CellSpec } from "../builder";
import type { Area, Series } from "../model";
import { CHART_COLORS } from "../styles";
import type { StudyCall } from "./call";
import type { GridSheet } from "./grid-sheet";

const HEIGHT = 210;
const MAX_WIDTH = 675;
/** One colour is kept for the limit. */
const MAX_LINES = CHART_COLORS.length - 1;

export interface ChartSpec {
  /** The heading of the values in the first block. */
  title: string;
  call: StudyCall;
  format: string;
  /** Draws a line at this value. */
  limit?: number;
}

/** Evenly spread over the table, the first and the last among them. */
function plottedColumns(count: number): number[] {
  const lines = Math.min(count, MAX_LINES);
  return Array.from({ length: lines }, (_, line) =>
    Math.round((line * (count - 1)) / Math.max(lines - 1, 1)),
  );
}

/** A legend cannot follow its cells, so the sheet says when it no longer matches them. */
function writeLegendGuard({ grid, body, across }: GridSheet, columns: readonly number[]): void {
  if (!across) return;
  const same = columns.map((column) => {
    const value = across.values[column] ?? "";
    return `${cellAddress({ row: body.row - 1, column: 1 + column })}=${typeof value === "string" ? quote(value) : value}`;
  });
  const stale =
    "The values across the table have changed, and the chart's legend shows the old ones. Make the table again.";
  grid.line({ value: "", formula: `=IF(AND(${same.join(",")}),"",${quote(stale)})` }, "lead", {
    keepWithNext: true,
  });
}

/** Leaves room for the chart. The function that it returns writes the chart's data, below the printed part. */
export function writeChart(sheet: GridSheet, { title, call, format, limit }: ChartSpec): () => void {
  const { grid, down, across, body, link } = sheet;
  const columns = plottedColumns(body.columns);
  const nameOf = (column: number): string => {
    if (!across) return title;
    const value = String(across.values[column]);
    return isChoice(across.input)
      ? value
      : withUnit(value, customaryUnit(across.input.measure, link.job.system));
  };
  writeLegendGuard(sheet, columns);
  const frame = {
    row: grid.space(HEIGHT + 6),
    column: 0,
    width: Math.min(grid.widthOf(), MAX_WIDTH),
    height: HEIGHT,
  };
  const isColumns = isChoice(down.input);

  return () => {
    grid.gap();
    grid.line("The chart's data, not printed. #N/A leaves a point out.", "note");
    const first = grid.nextRow;
    down.values.forEach((value, row) => {
      const copy = (column: number): CellSpec => {
        const [source, now] = [
          cellAddress({ row: body.row + row, column: 1 + column }),
          call.table[row]?.[column],
        ];
        const formula = `=IF(ISNUMBER(${source}),${source},NA())`;
        return { value: typeof now === "number" ? now : undefined, formula, format, style: "smallCentre" };
      };
      grid.row([sheet.echo(value, body.row + row, 0, "smallCentre"), ...columns.map(copy)]);
    });
    const column = (index: number, row = first): Area => ({
      row,
      column: index,
      rows: body.rows,
      columns: 1,
    });
    const series = columns.map((plotted, index): Series => ({
      name: nameOf(plotted),
      x: column(0),
      y: column(1 + index),
    }));
    if (limit !== undefined && !isColumns) {
      series.push({ name: "Limit", x: column(0), y: column(1, grid.nextRow) });
      down.values.forEach(() =>
        grid.row([
          { value: "Limit", style: "smallCentre" },
          { value: limit, format, style: "smallCentre" },
        ]),
      );
    }
    grid.charts.push({
      ...frame,
      kind: isColumns ? "column" : "line",
      title: across ? `${title}, by ${across.input.label.toLowerCase()}` : title,
      xTitle: sheet.heading(down),
      yTitle: title,
      yFormat: format,
      series,
    });
  };
}
