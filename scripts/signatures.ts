// All that a saved formula relies on: each function's arguments in order, their units and defaults, and its result.
import { FUNCTIONS } from "../src/catalog";
import type { Argument } from "../src/catalog/argument";
import type { PtmFunction } from "../src/catalog/definition";
import { baseUnits } from "../src/catalog/help";

function parameter([name, { isRange, measure, optional, fallback }]: [string, Argument]): string {
  const units = measure && (baseUnits(measure) || "number");
  const kind = isRange ? `range${units ? ` of ${units}` : ""}` : (units ?? "text");
  return optional ? `[${name}: ${kind}${fallback ? ` = ${fallback}` : ""}]` : `${name}: ${kind}`;
}

function signature({ args, result }: PtmFunction): string {
  const gives = result === "table" ? result : baseUnits(result) || "number";
  return `(${Object.entries(args).map(parameter).join("; ")}) -> ${gives}`;
}

export const SIGNATURES: Readonly<Record<string, string>> = Object.fromEntries(
  FUNCTIONS.map((definition) => [definition.name, signature(definition)]),
);
