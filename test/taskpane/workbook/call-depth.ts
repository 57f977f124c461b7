// How many PTM calls wait for one another on a sheet, read from its formulas alone.
import { FUNCTIONS } from "../../../src/catalog";
import type { Cell, SheetModel } from "../../../src/sheet/model";
import { areaAt } from "../../support/cells";

const TOKEN =
  /"(?:[^"]|"")*"|([\w.]*)\(|\)|(?:'((?:[^']|'')*)'!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)\b|([A-Za-z_]\w*)/g;
const SPILLS = FUNCTIONS.filter(({ result }) => result === "table").map(({ name }) => `=PTM.${name}(`);

function indexOf({ cells }: SheetModel) {
  const byRow: Cell[][] = [];
  for (const cell of cells) if (cell.formula || cell.value !== undefined) (byRow[cell.row] ??= []).push(cell);
  return { byRow, spills: cells.filter(({ formula }) => SPILLS.some((start) => formula?.startsWith(start))) };
}

/** `linked` are the sheets that its formulas may refer to. */
export function callDepth(model: SheetModel, linked: SheetModel[] = []): number {
  const depths = new Map<Cell, number>();
  const indexes = new Map([model, ...linked].map((sheet) => [sheet, indexOf(sheet)]));

  function depthIn(sheet: SheetModel, { row, column, rows, columns }) {
    const { byRow, spills } = indexes.get(sheet);
    const filled = byRow
      .slice(row, row + rows)
      .flat()
      .filter((cell) => cell.column >= column && cell.column < column + columns);
    // An empty cell may be part of the nearest spill above it.
    const spill = spills.findLast((cell) => cell.row < row + rows && cell.column < column + columns);
    const sources = spill && filled.length === 0 ? [spill] : filled;
    return Math.max(0, ...sources.map((cell) => depthOf(sheet, cell)));
  }

  function depthOf(sheet: SheetModel, cell: Cell): number {
    if (!cell.formula || depths.has(cell)) return depths.get(cell) ?? 0;
    depths.set(cell, 0);
    const open: boolean[] = [];
    let depth = 0;
    for (const [token, called, other, address, name] of cell.formula.matchAll(TOKEN)) {
      if (called !== undefined) open.push(called.startsWith("PTM."));
      if (token === ")") open.pop();
      const area = address ? areaAt(address) : sheet.names[name];
      const source = other ? linked.find((one) => one.name === other) : sheet;
      depth = Math.max(depth, open.filter(Boolean).length + (area ? depthIn(source, area) : 0));
    }
    depths.set(cell, depth);
    return depth;
  }

  return Math.max(0, ...model.cells.map((cell) => depthOf(model, cell)));
}
