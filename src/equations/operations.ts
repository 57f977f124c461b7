// Each operation as a loop over `n` lanes of one memory, so that a table of thousands of walls pays for a
// closure call once per batch. The loops are written out because a shared one would not be inlined.
// Truth is 1 or 0. NaN plays the part of a spreadsheet error: it passes through comparisons and choices.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the compiler allots every offset */
import { CLEARLY } from "./expression";

/** Writes to the lanes at `out` from the lanes at `a`, `b` and `c`. */
export type Operation = (m: Float64Array, n: number, out: number, a: number, b: number, c: number) => void;

/** An operation that is too rare to earn a loop of its own. */
function rare(f: (x: number, y: number) => number): Operation {
  return (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = f(m[a + i]!, m[b + i]!);
  };
}

const less: Operation = (m, n, out, a, b) => {
  for (let i = 0; i < n; i++) m[out + i] = m[a + i]! < m[b + i]! ? 1 : m[a + i]! >= m[b + i]! ? 0 : NaN;
};

const atMost: Operation = (m, n, out, a, b) => {
  for (let i = 0; i < n; i++) m[out + i] = m[a + i]! <= m[b + i]! ? 1 : m[a + i]! > m[b + i]! ? 0 : NaN;
};

const min: Operation = (m, n, out, a, b) => {
  for (let i = 0; i < n; i++) m[out + i] = Math.min(m[a + i]!, m[b + i]!);
};

const max: Operation = (m, n, out, a, b) => {
  for (let i = 0; i < n; i++) m[out + i] = Math.max(m[a + i]!, m[b + i]!);
};

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  "+": (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = m[a + i]! + m[b + i]!;
  },
  "-": (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = m[a + i]! - m[b + i]!;
  },
  "*": (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = m[a + i]! * m[b + i]!;
  },
  "/": (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = m[b + i] === 0 ? NaN : m[a + i]! / m[b + i]!;
  },
  if: (m, n, out, a, b, c) => {
    for (let i = 0; i < n; i++) m[out + i] = m[a + i] === 1 ? m[b + i]! : m[a + i] === 0 ? m[c + i]! : NaN;
  },
  abs: (m, n, out, a) => {
    for (let i = 0; i < n; i++) m[out + i] = Math.abs(m[a + i]!);
  },
  /** A number that is finite only if both operands are. */
  finite: (m, n, out, a, b) => {
    for (let i = 0; i < n; i++) m[out + i] = m[a + i]! + 0 * m[b + i]!;
  },
  "<": less,
  "<<": rare((x, y) => Math.max(0, Math.sign(y * CLEARLY - x))),
  "<=": atMost,
  ">": (m, n, out, a, b, c) => less(m, n, out, b, a, c),
  ">=": (m, n, out, a, b, c) => atMost(m, n, out, b, a, c),
  min,
  max,
  "&&": min,
  "||": max,
  "==": rare((x, y) => 1 - Math.abs(Math.sign(x - y))),
  "!=": rare((x, y) => Math.abs(Math.sign(x - y))),
  "!": rare((x) => 1 - x),
  "^": rare(Math.pow),
  negate: rare((x) => 0 - x),
  sqrt: rare(Math.sqrt),
  exp: rare(Math.exp),
  tan: rare(Math.tan),
  pi: rare(() => Math.PI),
  /** An input's own value, or its automatic one where none was given. */
  given: rare((x, automatic) => (Number.isNaN(x) ? automatic : x)),
};
