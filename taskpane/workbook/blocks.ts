// Cutting a sheet into few, whole blocks: each range object costs Excel time and memory.
import type { Area, Position } from "../../src/sheet/model";

export interface Run<T> {
  area: Area;
  /** One for each row. */
  items: [T, ...T[]];
}

/** Joins items that stand directly under one another, are equally wide and have the same key. */
export function verticalRuns<T extends Position & { span?: number }>(
  items: readonly T[],
  keyOf: (item: T) => unknown = () => 0,
): Run<T>[] {
  const runs: Run<T>[] = [];
  for (const item of [...items].sort((a, b) => a.column - b.column || a.row - b.row)) {
    const { row, column, span = 1 } = item;
    const last = runs.at(-1);
    const follows =
      last?.area.column === column && last.area.columns === span && last.area.row + last.area.rows === row;
    if (follows && keyOf(last.items[0]) === keyOf(item)) last.area.rows = last.items.push(item);
    else runs.push({ area: { row, column, rows: 1, columns: span }, items: [item] });
  }
  return runs;
}

/** Whole rows of an area, at most `maxCells` at a time. */
export function bands(area: Area, maxCells: number): Area[] {
  const height = Math.max(1, Math.floor(maxCells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, index) => ({
    ...area,
    row: area.row + index * height,
    rows: Math.min(height, area.rows - index * height),
  }));
}
