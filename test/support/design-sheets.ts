import { designSheet } from "../../src/sheet/design/design-sheet";
import { cellAddress } from "../../src/sheet/address";

export const sheetOf = (
  design,
  inputs = {},
  system: any = "US",
  style: any = "plain",
  paper: any = "Letter",
) =>
  designSheet(
    { design, inputs, system, titleBlock: { project: "Gymnasium", element: design.name } },
    { style, paper },
  );

export const inputCells = (model) => model.cells.filter((cell) => cell.validation);

/** What a user would type to turn the example's sheet into this one. */
export const typedInputs = (model) =>
  inputCells(model)
    .filter((cell) => !cell.formula)
    .map(({ row, column, value }) => ({ row, column, value }));

/** The printed formula cells whose value in an engine is not the core's. The sketch note is left out. */
export function differences(model, valueAt) {
  const isSame = (core, engine) =>
    typeof core === "number"
      ? Math.abs(core - engine) <= 1e-9 * Math.max(Math.abs(core), 1e-3) && engine !== ""
      : core === engine;
  return model.cells
    .filter(
      (cell) =>
        cell.formula && cell.row < model.print.area.rows && !cell.formula.includes("SKETCH OUT OF DATE"),
    )
    .filter((cell) => !isSame(cell.value, valueAt(cell)))
    .slice(0, 5)
    .map((cell) => ({
      at: cellAddress(cell),
      core: cell.value,
      engine: valueAt(cell),
      formula: cell.formula,
    }));
}
