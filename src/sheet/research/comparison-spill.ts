// The one call of PTM.FPS_COMPARE behind a comparison sheet. It works in lb and in, or N and mm.
import { quote } from "../../equations/cell-formula";
import { METHODS } from "../../research/methods";
import { tidy } from "../../units/format";
import { baseUnit, customaryUnit, type Measure } from "../../units/measures";
import type { UnitSystem } from "../../units/units";
import { cellAddress } from "../address";
import type { SheetBuilder } from "../builder";
import type { Places } from "./comparison-inputs";

const COLUMNS = { fps: 1, increase: 2, limit: 3, a: 4, Mn: 5 };
export type Spilled = keyof typeof COLUMNS;

export const SPILL_NOTE =
  "The table comes from one call of PTM.FPS_COMPARE, in hidden rows at the foot of the sheet.";

/** Times or over the number of the function's units in one of the sheet's. */
function scaled(address: string, operator: "*" | "/", measure: Measure, system: UnitSystem): string {
  const factor = tidy(customaryUnit(measure, system).size / baseUnit(measure, system).size);
  return factor === 1 ? address : `${address}${operator}${factor}`;
}

/** A formula for one method's value, in the sheet's unit. `row` is where the spill starts. */
export function spilledValue(
  row: number,
  method: number,
  key: Spilled,
  measure: Measure,
  system: UnitSystem,
): string {
  return scaled(cellAddress({ row: row + 1 + method, column: COLUMNS[key] }), "/", measure, system);
}

export function writeSpill(grid: SheetBuilder, places: Places, system: UnitSystem): void {
  const args = "fse Aps fm b d lp fpy fpu masonry Pu Eps loading".split(" ").map((key) => {
    const [address = "", measure = "text"] = places[key] ?? [];
    return scaled(address, "*", measure, system);
  });
  grid.hideTheRest();
  grid.row([
    { value: "Method", formula: `=PTM.FPS_COMPARE(${args.join(",")},,${quote(system)})`, style: "text" },
  ]);
  METHODS.forEach(() => grid.row([]));
}
