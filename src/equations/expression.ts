// The language in which every equation is written once: infix arithmetic with ^, comparisons,
// `test ? a : b`, "words" for choices, a few functions, and units as constants (`72*inch`).
// `a << b` is "a < b" for a limit that values sit exactly on, where a change of units must not tip the test.
import { sizeOf } from "../units/units";
import { read } from "./parser";

export type Expression =
  /** `value` is in core units, and `unit` says how it was written. */
  | { kind: "number"; value: number; unit?: string }
  | { kind: "word"; word: string }
  | { kind: "name"; name: string }
  /** `op` is an operator, "if", "negate", a function such as "min", or a PTM function such as "BEFF". */
  | { kind: "apply"; op: string; args: readonly Expression[] };

const UNIT_CONSTANTS = new Map(
  Object.entries({
    psi: "psi",
    pcf: "pcf",
    ksi: "ksi",
    MPa: "MPa",
    inch: "in",
    foot: "ft",
    mm: "mm",
    deg: "deg",
    degF: "°F",
  }),
);

export function apply(op: string, ...args: Expression[]): Expression {
  return { kind: "apply", op, args };
}

export function named(name: string): Expression {
  return { kind: "name", name };
}

export function constant(value: number): Expression {
  return { kind: "number", value };
}

function atom(token: string): Expression {
  if (token[0] === '"') return { kind: "word", word: token.slice(1, -1) };
  if (/^[\d.]/.test(token)) return constant(Number(token));
  const unit = UNIT_CONSTANTS.get(token);
  if (unit) return { kind: "number", value: sizeOf(unit), unit };
  return token === "pi" ? apply("pi") : named(token);
}

function applyAsWritten(op: string, ...args: Expression[]): Expression {
  const [a, b] = args;
  // Spreadsheets read -x^2 as (-x)^2 and mathematics as -(x^2), so neither is allowed to be meant.
  if (op === "^" && a?.kind === "apply" && a.op === "negate") throw new Error("Write -(x^n) or (0 - x)^n");
  if (op === "*" && a?.kind === "number" && !a.unit && b?.kind === "number" && b.unit) {
    return { ...b, value: a.value * b.value };
  }
  return apply(op, ...args);
}

const parsed = new Map<string, Expression>();

export function parse(source: string): Expression {
  let expression = parsed.get(source);
  if (!expression) parsed.set(source, (expression = read(source, { atom, apply: applyAsWritten })));
  return expression;
}

/** Replaces each name for which `lookUp` has an expression. Replacements are not searched again. */
export function substitute(
  expression: Expression,
  lookUp: (name: string) => Expression | undefined,
): Expression {
  if (expression.kind === "name") return lookUp(expression.name) ?? expression;
  if (expression.kind !== "apply") return expression;
  return { ...expression, args: expression.args.map((arg) => substitute(arg, lookUp)) };
}

export function namesIn(expression: Expression): string[] {
  if (expression.kind === "name") return [expression.name];
  return expression.kind === "apply" ? [...new Set(expression.args.flatMap(namesIn))] : [];
}

/** `a << b` means a < b·CLEARLY. */
export const CLEARLY = 0.99999;
