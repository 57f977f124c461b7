// The grammar of the equation language. A general JavaScript parser would take 3 KB of the functions' 50 KB,
// so this reads it by precedence climbing; a test holds it equal to jsep.

/** How tightly each operator binds, for reading formulas and for placing brackets. */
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

/** A name, a number, a word or a call. */
export const ATOM = 9;

const TOKEN = /"[^"]*"|\d*\.?\d+(?:e[+-]?\d+)?|[\p{L}\w]+|[<>=!]=|<<|&&|\|\||\S/gu;

export interface Builder<T> {
  /** A name, a number, or a word with its quotes. */
  atom(token: string): T;
  apply(op: string, ...args: T[]): T;
}

export function read<T>(source: string, { atom, apply }: Builder<T>): T {
  const tokens = [...(source.match(TOKEN) ?? []), "end of formula"];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const fail = (): never => {
    throw new Error(`Unexpected ${tokens[at]} in ${source}`);
  };
  const closedBy = (token: string, value: T): T => (take(token) ? value : fail());

  function operand(): T {
    if (take("(")) return closedBy(")", conditional());
    if (take("-")) return apply("negate", operand());
    if (take("!")) return apply("!", operand());
    const token = tokens[at] ?? "";
    if (at === tokens.length - 1 || !/^([\p{L}\w]|[".].)/u.test(token)) fail();
    at++;
    if (!take("(")) return atom(token);
    const args = [conditional()];
    while (take(",")) args.push(conditional());
    return closedBy(")", apply(token, ...args));
  }

  /** Operands joined by operators that bind more tightly than `floor`. Only ^ groups to the right. */
  function binary(floor: number): T {
    let left = operand();
    for (;;) {
      const op = tokens[at] ?? "";
      const level = PRECEDENCE[op] ?? 0;
      if (!(level > floor)) return left;
      at++;
      left = apply(op, left, binary(op === "^" ? level - 1 : level));
    }
  }

  function conditional(): T {
    const test = binary(0);
    return take("?") ? apply("if", test, closedBy(":", conditional()), conditional()) : test;
  }

  return closedBy("end of formula", conditional());
}
