// The help text of a function and its arguments, for Excel's dialogs, the pane and the docs.
import { listOr } from "../units/format";
import { baseUnit, type Measure } from "../units/measures";
import type { Argument } from "./argument";
import type { PtmFunction } from "./definition";

/** "psi or MPa"; "" for a plain number. */
export function baseUnits(measure: Measure): string {
  return listOr([...new Set([baseUnit(measure, "US").label, baseUnit(measure, "SI").label])]);
}

export function describeArgument({ help, measure, choices, fallback }: Argument): string {
  const units = measure && (baseUnits(measure) ? `In ${baseUnits(measure)}.` : "No unit.");
  const options = choices && `Use ${listOr(choices.map((word) => `"${word}"`))}.`;
  return [help, units, options, fallback && `Default: ${fallback}.`].filter(Boolean).join(" ");
}

export function describeFunction({ summary, result }: PtmFunction): string {
  if (result === "table") return `${summary} Spills a table.`;
  return baseUnits(result) ? `${summary} In ${baseUnits(result)}.` : summary;
}

/** "PTM.BEFF(spacing, t, [units])" */
export function signatureOf({ name, args }: PtmFunction): string {
  const names = Object.entries(args).map(([key, argument]) => (argument.optional ? `[${key}]` : key));
  return `PTM.${name}(${names.join(", ")})`;
}
