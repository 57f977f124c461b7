// Writes examples/: a workbook for each design with the inputs that the pane opens on, and a wall schedule.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import Papa from "papaparse";
import { rasterise } from "../cli/xlsx/rasterise";
import { writeXlsx } from "../cli/xlsx/write-xlsx";
import { DESIGNS } from "../src/designs/index";
import { designSheet } from "../src/sheet/design/design-sheet";
import { starterSchedule } from "../src/sheet/schedule/starter-sheet";

async function writeExamples(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const design of DESIGNS) {
    const titleBlock = { project: "Example", element: design.name };
    const sheet = designSheet(
      { design, inputs: {}, system: "US", titleBlock },
      { style: "plain", paper: "Letter" },
    );
    await writeFile(join(folder, `${design.id}.xlsx`), await writeXlsx([sheet], rasterise));
  }
  // The byte-order mark tells Excel that the file is UTF-8.
  await writeFile(
    join(folder, "schedule.csv"),
    `\uFEFF${Papa.unparse(starterSchedule("US"), { newline: "\n" })}\n`,
  );
}

void writeExamples(process.argv[2] ?? join(__dirname, "../examples"));
