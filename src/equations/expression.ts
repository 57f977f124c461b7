// The language in which every equation is written once: infix arithmetic with ^, comparisons,
// `test ? a : b`, "words" for choices, a few functions, and units as constants (`72*inch`).
// `a << b` is "a < b" for a limit that values sit exactly on, where a change of units must not tip the test.
import jsep from "jsep";
import { sizeOf } from "../units/units";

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
    ksi: "ksi",
    MPa: "MPa",
    inch: "in",
    foot: "ft",
    mm: "mm",
    deg: "deg",
    degF: "°F",
  }),
);

jsep.addBinaryOp("^", 11, true);

export function apply(op: string, ...args: Expression[]): Expression {
  return { kind: "apply", op, args };
}

export function named(name: string): Expression {
  return { kind: "name", name };
}

export function constant(value: number): Expression {
  return { kind: "number", value };
}

function fromBinary({ operator, left, right }: jsep.BinaryExpression): Expression {
  const [a, b] = [convert(left), convert(right)];
  // Spreadsheets read -x^2 as (-x)^2 and mathematics as -(x^2), so neither is allowed to be meant.
  if (operator === "^" && left.type === "UnaryExpression") throw new Error("Write -(x^n) or (0 - x)^n");
  if (operator === "*" && a.kind === "number" && !a.unit && b.kind === "number" && b.unit) {
    return { ...b, value: a.value * b.value };
  }
  return apply(operator, a, b);
}

function convert(tree: jsep.Expression): Expression {
  const node = tree as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      return typeof node.value === "string"
        ? { kind: "word", word: node.value }
        : constant(Number(node.value));
    case "Identifier": {
      const unit = UNIT_CONSTANTS.get(node.name);
      if (unit) return { kind: "number", value: sizeOf(unit), unit };
      return node.name === "pi" ? apply("pi") : named(node.name);
    }
    case "UnaryExpression":
      return apply(node.operator === "-" ? "negate" : node.operator, convert(node.argument));
    case "BinaryExpression":
      return fromBinary(node);
    case "ConditionalExpression":
      return apply("if", convert(node.test), convert(node.consequent), convert(node.alternate));
    case "CallExpression":
      return apply((node.callee as jsep.Identifier).name, ...node.arguments.map(convert));
    default:
      throw new Error(`${node.type} is not part of the equation language`);
  }
}

const parsed = new Map<string, Expression>();

export function parse(source: string): Expression {
  let expression = parsed.get(source);
  if (!expression) parsed.set(source, (expression = convert(jsep(source))));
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

/** How tightly each operator binds, for placing brackets. Anything else is an atom or a call. */
export const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 1,
  "&&": 2,
  ...Object.fromEntries(["==", "!=", "<", "<<", "<=", ">", ">="].map((op) => [op, 3])),
  "+": 4,
  "-": 4,
  negate: 4,
  "*": 5,
  "/": 5,
  "^": 6,
};

export const ATOM = 9;

/** `a << b` means a < b·CLEARLY. */
export const CLEARLY = 0.99999;
