// The tinted cells: the design's inputs and its tables of load factors.
import { combinationName, factorKey, namedLoads, usedKey } from "../../designs/combinations";
import type { CombinationSet } from "../../designs/design";
import { quote } from "../../equations/cell-formula";
import { expand } from "../../equations/equation";
import { namesIn, parse } from "../../equations/expression";
import { wordsOf } from "../../inputs/choice";
import { type Input, isAutomatic, isChoice, type NumberInput, symbolOfInput } from "../../inputs/input";
import { boundsOf, describeLimits } from "../../inputs/limits";
import { listOr, numberFormat, tidy } from "../../units/format";
import { customaryUnit } from "../../units/measures";
import { cellAddress } from "../address";
import type { CellSpec } from "../builder";
import type { Validation } from "../model";
import { staysWithNext } from "../pages";
import { equationText, fixedText, isChosen, referenceText, STANDING_KEY, symbolsOf } from "./equation-text";
import { COLUMNS, EQUATION_SPAN, OWN, type Page, VALUE_COLUMN } from "./page";

/** In the record, the value of an automatic input that has not been typed over. */
export const AUTOMATIC = "auto";
const TYPED_OVER = "Changed from ";
const NOT_USED = "Not used";

export function validationOf(page: Page, input: Input): Validation {
  const prompt = input.help;
  if (isChoice(input)) {
    const options = wordsOf(input.choices);
    return { kind: "list", options, prompt, error: `${input.label} must be ${listOr(options)}.` };
  }
  const { size } = page.unit(input.measure);
  const { min, max } = boundsOf(input.limits);
  const whole = input.measure === "count";
  const range = describeLimits(input.limits, customaryUnit(input.measure, page.job.system));
  const limit = (value: number): number => (whole ? Math.round(value) : tidy(value / size));
  const error = `${input.label} must be a ${whole ? "whole " : ""}number from ${range}.`;
  return { kind: whole ? "whole" : "decimal", min: limit(min), max: limit(max), prompt, error };
}

/** Whether an input has a value of its own, where it could have followed its formula. */
export function isTypedOver({ result }: Page, input: Input): boolean {
  if (!isAutomatic(input)) return false;
  const automatic = result.automatic(input.key);
  return Math.abs(result.number(input.key) - automatic) > 1e-9 * Math.abs(automatic);
}

/** A typed number is shown in full, since rounding would hide what was used. A converted one is cut to five digits. */
function typedFormat(
  input: NumberInput,
  { value, format }: Pick<CellSpec, "value" | "format">,
): string | undefined {
  const number = Number(value);
  if (input.measure === "percent" || format?.includes("E")) return format;
  if (tidy(number, 7) === tidy(number)) return "General";
  return numberFormat({ decimals: Math.max(0, 4 - Math.floor(Math.log10(Math.abs(number)))) });
}

function inputCell(page: Page, input: Input, column: number): CellSpec {
  page.place(input.key, { row: page.grid.nextRow, column });
  const validation = validationOf(page, input);
  if (isChoice(input)) return { value: page.result.value(input.key), style: "input", span: 2, validation };

  const shown = page.shown(page.result.value(input.key), input.measure);
  const expression = isAutomatic(input) && !isTypedOver(page, input) ? expand(input) : undefined;
  if (expression && namesIn(expression).length > 0) {
    return {
      ...shown,
      formula: () => `=${page.formula(expression, input.measure)}`,
      style: "input",
      validation,
    };
  }
  return { value: shown.value, format: typedFormat(input, shown), style: "input", validation };
}

/** "Changed from 25" where the user typed over the basis's own value; otherwise its reference. */
function remarkCell(page: Page, input: Input): CellSpec {
  const used = page.result.uses(input.key);
  const ifUsed = (formula: string): string =>
    input.when
      ? `IF(IFERROR(${page.formula(parse(input.when))},TRUE),${formula},${quote(NOT_USED)})`
      : formula;
  if (!isAutomatic(input)) {
    const formula = input.when ? (): string => `=${ifUsed('""')}` : undefined;
    return { value: used ? "" : NOT_USED, formula, style: "small", span: 2 };
  }

  const { size, decimals, label } = customaryUnit(input.measure, page.job.system);
  const places = decimals === "scientific" ? undefined : Math.max(decimals, 1);
  const [times, suffix] = input.measure === "percent" ? ["100*", label] : ["", ""];
  // Very large and very small numbers turn into text differently from one program to the next.
  const was =
    places === undefined
      ? "the automatic value"
      : `${Number((page.result.automatic(input.key) / size).toFixed(places))}${suffix}`;
  const wasFormula = (): string =>
    places === undefined
      ? quote(was)
      : `ROUND(${times}${page.address(OWN.automaticOf(input.key))},${places})&${quote(suffix)}`;
  const reference = referenceText(input);
  const changed = (): string => `IFERROR(${quote(TYPED_OVER)}&${wasFormula()},"")`;
  return {
    value: !used ? NOT_USED : isTypedOver(page, input) ? TYPED_OVER + was : reference,
    formula: () =>
      `=${ifUsed(`IF(${page.address(OWN.givenOf(input.key))}=${quote(AUTOMATIC)},${quote(reference)},${changed()})`)}`,
    alsoShows: [reference, TYPED_OVER + was],
    style: "small",
    span: 2,
  };
}

function writeInput(page: Page, input: Input, keepWithNext: boolean): void {
  // A value that is only looked up by the choices is better told in words.
  const hasEquation = isAutomatic(input) && !namesIn(expand(input)).every((name) => isChosen(page, name));
  const text = hasEquation ? equationText(page, input, symbolsOf(page)) : fixedText(input.help);
  const problem = (): string => page.address(OWN.problemOf(input.key));
  const cell = inputCell(page, input, VALUE_COLUMN);
  page.grid.row(
    [
      { value: input.label, style: "text" },
      { value: isChoice(input) ? "" : symbolOfInput(input), style: "symbol" },
      {
        value: text.now,
        formula: () => `=IF(${problem()}<>"",${problem()},${text.formula()})`,
        alsoShows: [...text.all, cell.validation?.error ?? ""],
        style: hasEquation ? "text" : "small",
        span: EQUATION_SPAN,
      },
      cell,
      ...(isChoice(input) ? [] : [{ value: page.unit(input.measure).label, style: "smallCentre" } as const]),
      remarkCell(page, input),
    ],
    { keepWithNext },
  );
}

export function writeInputs(page: Page): void {
  const { grid } = page;
  grid.heading("Inputs");
  grid.line(
    `Change any tinted cell. One with a reference follows that source until you type a value over it, and is then marked as changed. A dash marks a value that does not apply.\n${STANDING_KEY}`,
    "note",
    { keepWithNext: true },
  );
  const first = grid.nextRow;
  for (const { title, inputs } of page.job.design.groups) {
    grid.line(title, "subheading", { keepWithNext: true, height: 18 });
    inputs.forEach((input, index) => writeInput(page, input, staysWithNext(index, inputs.length)));
  }
  for (const { key } of page.job.design.groups.flatMap(({ inputs }) => inputs))
    grid.names[`ptm_${key}`] = page.area(key);

  const area = (column: number, columns: number) =>
    ({ row: first, column, rows: grid.nextRow - first, columns }) as const;
  const remark = `$${cellAddress({ row: first, column: COLUMNS - 2 })}`;
  page.highlight(area(2, EQUATION_SPAN), "fail", (cell) => `ISNUMBER(FIND(" must be ",$${cell}))`);
  page.highlight(
    area(COLUMNS - 2, 2),
    "warning",
    () => `LEFT(${remark},${TYPED_OVER.length})=${quote(TYPED_OVER)}`,
  );
  page.highlight(area(0, COLUMNS), "unused", () => `${remark}=${quote(NOT_USED)}`);
}

function nameFormula(page: Page, set: CombinationSet, id: string): string {
  const terms = namedLoads(set).map((load) => {
    const factor = `ROUND(${page.address(factorKey(id, load))},3)`;
    return `IF(${factor}=0,""," + "&IF(${factor}=1,"",${factor})&${quote(load)})`;
  });
  return `=MID(${terms.join("&")},4,99)`;
}

export function writeCombinations(page: Page, set: CombinationSet): void {
  const { grid, working, result } = page;
  const loads = Object.keys(set.loads);
  const remarkColumn = 2 + loads.length + (set.applies ? 1 : 0);
  const remarkSpan = COLUMNS - remarkColumn;
  const meanings = Object.entries(set.loads).map(([load, meaning]) => `${load} ${meaning}`);
  grid.line(`${set.title}: factors on ${meanings.join(", ")}`, "subheading", {
    keepWithNext: true,
    height: 18,
  });
  grid.row(
    [
      { value: "Combination", style: "header" },
      { value: "No.", style: "headerCentre" },
      ...loads.map((load): CellSpec => ({ value: `γ${load}`, style: "headerRight" })),
      ...(set.applies ? [{ value: "Checked", style: "headerCentre" } as const] : []),
      { value: referenceText(set), style: "headerRight", span: remarkSpan },
    ],
    { keepWithNext: true },
  );
  const first = grid.nextRow;
  for (const [index, { id }] of set.rows.entries()) {
    const factors = loads.flatMap((load) => working.inputs.get(factorKey(id, load)) ?? []);
    const allAutomatic = (): string =>
      factors.map(({ key }) => `${page.address(OWN.givenOf(key))}=${quote(AUTOMATIC)}`).join(",");
    const changed = `${TYPED_OVER}the basis`;
    page.place(OWN.nameOf(id), { row: grid.nextRow, column: 0 });
    grid.row(
      [
        {
          value: combinationName(set, id, result.number),
          formula: () => nameFormula(page, set, id),
          style: "text",
        },
        { value: id, style: "smallCentre" },
        ...factors.map((input, i) => ({ ...inputCell(page, input, 2 + i), format: "General" })),
        ...(set.applies ? [page.quantityCell(usedKey(id), remarkColumn - 1, "centre")] : []),
        {
          value: factors.some((input) => isTypedOver(page, input)) ? changed : "",
          formula: () => `=IF(AND(${allAutomatic()}),"",${quote(changed)})`,
          style: "small",
          span: remarkSpan,
        },
      ],
      { keepWithNext: index < set.rows.length - 1 },
    );
  }
  const remarks = { row: first, column: remarkColumn, rows: set.rows.length, columns: remarkSpan };
  page.highlight(remarks, "warning", (cell) => `$${cell}<>""`);
}
