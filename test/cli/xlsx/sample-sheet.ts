// A small sheet with one of everything that a sheet model can hold.
import { SheetBuilder } from "../../../src/sheet/builder";
import type { Chart, SheetModel } from "../../../src/sheet/model";

export const AWKWARD = ["=1+1", "007", "R&D <b> \"x\" 'y'", "_x0041_", " spaced ", "two\nlines", "φ² 壁 🧱"];

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30" viewBox="0 0 90 30"><text y="20">φ²</text></svg>`;

export function sampleSheet(name = "Sample"): SheetModel {
  const grid = new SheetBuilder([120, 54, 60, 240]);
  grid.line("Repeated title", "title");
  const validation = { kind: "decimal", min: 0, max: 9, prompt: "p".repeat(300), error: "0 to 9" } as const;
  const list = { kind: "list", options: ["yes", "no"], prompt: "Pick", error: "yes or no" } as const;
  grid.row([
    { value: "First", style: "text" },
    { value: 2, style: "input", validation },
    { value: "yes", style: "input", validation: list },
  ]);
  grid.row([
    { value: "Second", style: "text" },
    { value: 1234.5, formula: '=IF(C2="yes",B2*617.25,-1)', format: "#,##0.00", style: "number" },
  ]);
  grid.row([
    { value: 0, formula: "=B2-2", style: "number" },
    { value: "", formula: '=IF(B2=2,"","changed")', style: "text" },
    { value: false, formula: "=B2>2", style: "text" },
    { value: "a<b & c", formula: '="a<b & "&"c"', style: "text" },
  ]);
  for (const value of AWKWARD) grid.line(value, "text");
  grid.line("bell\u0007 nul\u0000 half\uD83D end\uFFFF", "text");

  const [x, y] = [0, 1].map((column) => ({ row: 1, column, rows: 2, columns: 1 }));
  grid.names.ptm_input = { ...y, rows: 1 };
  grid.highlights.push(
    { area: y, kind: "formula", tone: "fail", formula: "=B2>100" },
    {
      area: y,
      kind: "scale",
      stops: [{ color: "#FFFFFF" }, { value: 0, color: "#FFEE88" }, { color: "#FF8888" }],
    },
  );
  const frame = (height) => ({ row: grid.space(height), column: 0, width: 3 * height, height });
  grid.pictures.push({
    ...frame(30),
    name: "Sketch",
    description: 'A "sketch" & more',
    source: { svg: SVG },
  });
  grid.heading("Charts", { startsPage: true });
  for (const kind of ["bar", "column", "line", "scatter"] as Chart["kind"][]) {
    const one = { name: `${kind} series`, x: kind === "scatter" ? y : x, y };
    const series = kind === "scatter" ? [one, { ...one, name: "1:1 & more", draw: "line" as const }] : [one];
    grid.charts.push({ ...frame(140), kind, title: `A ${kind} <chart>`, xTitle: "x", yTitle: "y", series });
  }
  grid.endPrintArea();
  grid.line("Not printed", "note");
  grid.hideTheRest();
  grid.line("Hidden", "note");
  return grid.finish(name, { paper: "A4", titleRows: 1, footer: "1 R&D &P" });
}
