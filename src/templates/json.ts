// Reads the parts of a template, which a person may have edited. Each fault is an InputError that names the part.
import { InputError } from "../errors";
import { type Input, isChoice } from "../inputs/input";
import { about, readInput } from "../inputs/read";
import { tidy, withUnit } from "../units/format";
import { customaryUnit } from "../units/measures";
import { parseQuantity } from "../units/quantity";
import type { UnitSystem } from "../units/units";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An unknown key is refused, since a misspelt one would otherwise leave its default in force. */
export function readFields(value: unknown, what: string, keys: readonly string[]): Record<string, unknown> {
  if (!isRecord(value)) throw new InputError(`${what} must be a set of names and values in { }.`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined)
    throw new InputError(`${what} has "${unknown}", which this version of PTM does not know.`);
  return value;
}

export function readText(value: unknown, what: string): string {
  if (typeof value !== "string") throw new InputError(`${what} must be text in quotes.`);
  return value;
}

const NAME_LENGTH = 60;

export function readName(value: unknown, what: string): string {
  const name = readText(value ?? "", what)
    .replace(/\s+/g, " ")
    .trim();
  if (name === "") throw new InputError(`${what} is blank.`);
  if (name.length > NAME_LENGTH) throw new InputError(`${what} is longer than ${NAME_LENGTH} characters.`);
  return name;
}

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A word, or a number in core units. A quantity must name its unit, so that no other setting can change its meaning. */
export function readValue(input: Input, value: unknown): number | string {
  if (typeof value !== "string" && typeof value !== "number")
    throw new InputError(`${input.label} has no value.`);
  const label = isChoice(input) ? "" : customaryUnit(input.measure, "US").label;
  const subject = (): string => `${input.label} = "${value}"`;
  if (label && !about(subject, () => parseQuantity(String(value))).unit)
    throw new InputError(`${input.label} = ${value} needs its unit, such as ${label}.`);
  return readInput(input, value, "US");
}

export function writeValue(input: Input, value: number | string, system: UnitSystem): number | string {
  if (isChoice(input) || typeof value === "string") return value;
  const unit = customaryUnit(input.measure, system);
  const number = tidy(value / unit.size);
  return unit.label ? withUnit(String(number), unit) : number;
}
