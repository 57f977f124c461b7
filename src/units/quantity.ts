// Reads a quantity as people type it: "1,500 psi", "10,3 MPa", "7/16 in", "1-1/4 in", 12'-6".
import { InputError } from "../errors";
import { parseUnit, plainText, sameDimension, type Unit } from "./units";

/** The decimal mark of a file, where it is known. It settles what "1,500" and "1.500" mean. */
export type DecimalMark = "." | ",";

const FRACTION = String.raw`(?:\d+[ -])?\d+/\d+`;
const DECIMAL = String.raw`(?:\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[.,]?\d[\d.,]*)(?:e[+-]?\d+)?`;
const NUMBER = `(?:${FRACTION}|${DECIMAL})`;
const FEET_AND_INCHES = new RegExp(
  `^(\\d+) ?(?:'|ft\\.?|feet) ?-? ?(${NUMBER}) ?(?:"|in\\.?|inch|inches)?$`,
  "i",
);
const NUMBER_AND_UNIT = new RegExp(`^(${NUMBER}) ?(.*)$`, "i");

function decimalMarkOf(digits: string, known?: DecimalMark): DecimalMark {
  const grouped = /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.exec(digits);
  if (!grouped) return digits.lastIndexOf(",") > digits.lastIndexOf(".") ? "," : ".";
  if (grouped[2]) return grouped[1] === "," ? "." : ",";
  return known ?? ".";
}

function parseUnsigned(text: string, known?: DecimalMark): number {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text);
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
  const [digits = "", exponent = "0"] = text.replaceAll(" ", "").toLowerCase().split("e");
  const [whole = "", decimals = "", ...more] = digits.split(decimalMarkOf(digits, known));
  if (more.length > 0 || !/^(\d*|\d{1,3}([.,]\d{3})+)$/.test(whole)) return NaN;
  return Number(`${whole.replace(/[.,]/g, "")}.${decimals}e${exponent}`);
}

export interface TypedQuantity {
  number: number;
  /** Undefined for a bare number. */
  unit?: Unit;
}

/** Throws an InputError whose message completes the sentence "<what was typed> ...". */
export function parseQuantity(typed: string, mark?: DecimalMark): TypedQuantity {
  const [, minus, text = ""] = /^(?:\+|(-))? ?(.*)$/.exec(plainText(typed)) ?? [];
  const [, feet, inches] = FEET_AND_INCHES.exec(text) ?? [];
  const [, digits = "", unitText = ""] = inches ? ["", inches, "in"] : (NUMBER_AND_UNIT.exec(text) ?? []);
  const size = parseUnsigned(digits, mark);
  const number = (minus ? -1 : 1) * (12 * Number(feet ?? 0) + size);
  // Twelve inches or more after feet is a slip, such as 12'-61/2" for 12'-6 1/2".
  if (!Number.isFinite(number) || (feet && size >= 12)) throw new InputError("is not a number");
  if (unitText === "") return { number };
  const unit = /^\d/.test(unitText) && !unitText.startsWith("1/") ? undefined : parseUnit(unitText);
  if (!unit) throw new InputError(`has the unknown unit "${unitText}"`);
  return { number, unit };
}

/** The value in core units. A bare number is taken in `bare`, and a typed unit must be of its kind. */
export function readQuantity(typed: string, bare: Unit & { label: string }, mark?: DecimalMark): number {
  const { number, unit = bare } = parseQuantity(typed, mark);
  if (!sameDimension(unit.dimension, bare.dimension)) {
    const expected = bare.label ? `one like ${bare.label}` : "a plain number";
    throw new InputError(`has the wrong kind of unit: it needs ${expected}`);
  }
  return number * unit.size;
}

/** A constant of our own code in core units: `quantity("200 GPa")`. */
export function quantity(text: string | number): number {
  if (typeof text === "number") return text;
  const { number, unit } = parseQuantity(text);
  return number * (unit?.size ?? 1);
}
