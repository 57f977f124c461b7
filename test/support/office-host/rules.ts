// What Excel refuses or converts, from its documentation and public reports. Nothing here shares code with the writer.
import { refuse } from "./protocol";

export const invalid = (message: string) => refuse("InvalidArgument", message);

export function checkLength(what: string, text: string, limit: number) {
  if (text.length > limit) invalid(`${what} has ${text.length} characters; the limit is ${limit}`);
}

export function checkSheetName(name: string, taken: string[]) {
  if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) invalid(`Sheet name ${name}`);
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) refuse("ItemAlreadyExists", name);
}

export function checkDefinedName(name: string, taken: string[]) {
  const reserved =
    /^([A-Z]{1,3}\d+|(R\d*)?(C\d*)?|[RC]\d+_.*|TRUE|FALSE|Print_Area|Print_Titles|Database|Criteria)$/i;
  if (!/^[\p{L}_\\][\p{L}\d._]{0,254}$/u.test(name) || reserved.test(name)) invalid(`Defined name ${name}`);
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) refuse("ItemAlreadyExists", name);
}

export const LITERAL = /"(?:[^"]|"")*"/g;

export function checkFormula(formula: string) {
  checkLength("A formula", formula, 8192);
  for (const [literal] of formula.matchAll(LITERAL))
    checkLength("A string in a formula", literal.slice(1, -1).replaceAll('""', '"'), 255);
  const code = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, "x");
  let depth = 0;
  for (const character of code) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth < 0 || depth > 64) invalid(`Brackets in ${formula}`);
  }
  if (depth !== 0 || /["']|[-+*/&=,]$|NaN|Infinity|undefined/.test(code)) invalid(`Cannot parse ${formula}`);
}

export type Content = { value: number | string | boolean } | { formula: string; isUnbound?: boolean };

/** What a cell holds after an entry is written to it; undefined if it is cleared. */
export function interpret(entry): Content | undefined {
  if (typeof entry !== "string") return { value: entry };
  if (entry === "") return undefined;
  checkLength("A cell", entry, 32767);
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (entry.trim() !== "" && Number.isFinite(Number(entry))) return { value: Number(entry) };
  if (/^[=+@-]/.test(entry)) {
    checkFormula(entry);
    return { formula: entry.startsWith("=") ? entry : `=${entry}` };
  }
  if (/^(true|false)$/i.test(entry)) return { value: /true/i.test(entry) };
  // Whatever looks like a date, a time, a fraction or a percentage becomes a number. Which one does not matter.
  return { value: /^\d+([-/: ]\d+)+$|^[\d.]+%$/.test(entry) ? 46024 : entry };
}

export function checkValidation({ Rule, Prompt, ErrorAlert }) {
  checkLength("A list", Rule?.list?.source ?? "", 255);
  checkLength("A prompt", Prompt?.message ?? "", 255);
  checkLength("An error alert", ErrorAlert?.message ?? "", 224);
  for (const text of [Prompt, ErrorAlert]) checkLength("A title", text?.title ?? "", 32);
  const { formula1 = 0, formula2 = 0 } = Rule?.decimal ?? Rule?.wholeNumber ?? {};
  if (formula1 === null || formula2 === null || formula1 > formula2) invalid("The bounds of a validation");
}

/** A footer as it prints on the only page of a sheet. A lone & starts a code, and swallows what follows. */
export function printedFooter(text: string, sheetName: string) {
  const codes = { "&": "&", A: sheetName, P: "1", N: "1" };
  return text.replace(/&(\d+|.)/g, (_, code) => codes[code] ?? "").trim();
}
