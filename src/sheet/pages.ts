import { MARGINS, type Paper } from "./model";

const PAPER_SIZES: Record<Paper, readonly [width: number, height: number]> = {
  Letter: [612, 792],
  A4: [595, 842],
};

/** Printers and spreadsheet programs differ a little in their column widths, and so in the scale. */
const SAFETY = 0.95;

export interface PagedRow {
  height: number;
  /** It must stand on the same page as the next row, as a heading must. */
  keepWithNext?: boolean;
  /** Where rows that are kept together are too tall for a page, they part after this one. */
  isSeam?: boolean;
  startsPage?: boolean;
}

/** The height of rows that fits on a page once the sheet's width is scaled to it. */
export function pageHeight(paper: Paper, landscape: boolean, sheetWidth: number): number {
  const [width, height] = landscape ? [PAPER_SIZES[paper][1], PAPER_SIZES[paper][0]] : PAPER_SIZES[paper];
  const scale = Math.min(1, (width - MARGINS.left - MARGINS.right) / sheetWidth);
  return (SAFETY * (height - MARGINS.top - MARGINS.bottom)) / scale;
}

/** The rows that start a new page. */
export function pageBreaks(rows: readonly PagedRow[], titleRows: number, available: number): number[] {
  const heightOf = (from: number, to: number): number =>
    rows.slice(from, to).reduce((sum, row) => sum + row.height, 0);
  const room = available - heightOf(0, titleRows);
  const breaks: number[] = [];
  let used = 0;
  for (let start = titleRows; start < rows.length;) {
    let end = start + 1;
    while (end < rows.length && rows[end - 1]?.keepWithNext && heightOf(start, end + 1) <= room) end++;
    const seam = rows.slice(start, end).findLastIndex(({ isSeam }) => isSeam);
    if (end < rows.length && rows[end - 1]?.keepWithNext && seam >= 0) end = start + seam + 1;
    const height = heightOf(start, end);
    if (used > 0 && (rows[start]?.startsPage || used + height > room)) {
      breaks.push(start);
      used = 0;
    }
    used += height;
    start = end;
  }
  return breaks;
}

/** So that a page neither ends with the first two rows of a list nor starts with its last two alone. */
export function staysWithNext(index: number, count: number): boolean {
  return index < count - 1 && (index < 2 || index >= count - 3);
}
