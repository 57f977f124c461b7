// Compiles expressions once to a list of closures. There is no eval, so a strict Content-Security-Policy holds.
import type { Expression } from "./expression";
import { type Operation, OPERATIONS } from "./operations";

const words: string[] = [];

/** Choices travel through a program as numbers. */
export function wordCode(word: string): number {
  const code = words.indexOf(word);
  return code >= 0 ? code : words.push(word) - 1;
}

export function wordOf(code: number): string {
  const word = words[code];
  if (word === undefined) throw new Error(`No word has the code ${code}`);
  return word;
}

export interface Program {
  /** `input` and `output` are places in the lists given to `compile`. */
  set(input: number, value: number, lane?: number): void;
  run(lanes?: number): void;
  get(output: number, lane?: number): number;
  /** Whether an output was worked out while compiling, so that every run gives the same. */
  isConstant(output: number): boolean;
}

export interface ProgramSource {
  /** The names that are set before each run. */
  inputs: readonly string[];
  /** What every other name stands for. All that is constant is worked out while compiling. */
  define?: (name: string) => Expression | undefined;
  outputs: readonly Expression[];
  /** How many sets of inputs one run can take. */
  lanes?: number;
}

interface Register {
  index: number;
  constant?: number;
}

const scratch = new Float64Array(4);

function fold(operation: Operation, args: readonly Register[]): number {
  args.forEach((arg, i) => (scratch[i + 1] = arg.constant ?? NaN));
  operation(scratch, 1, 0, 1, 2, 3);
  return scratch[0] ?? NaN;
}

/** The operand that is the answer, as in x + 0 and 1·x. Most load factors are 0 or 1. */
function shortcut(op: string, a: Register, b: Register): Register | undefined {
  if (op === "*" && (a.constant === 1 || b.constant === 0)) return b;
  if (op === "*" && (b.constant === 1 || a.constant === 0)) return a;
  if (op === "+" && a.constant === 0) return b;
  if ((op === "+" || op === "-") && b.constant === 0) return a;
  if (op === "given" && a.constant !== undefined) return Number.isNaN(a.constant) ? b : a;
  if (op === "max" && a.constant === -Infinity) return b;
  return undefined;
}

class Compiler {
  readonly registers: Register[] = [];
  readonly instructions: { operation: Operation; out: Register; args: readonly Register[] }[] = [];
  readonly names = new Map<string, Register>();
  /** Equal constants and equal sub-expressions share a register. */
  private readonly shared = new Map<string | number, Register>();

  constructor(private readonly define: ProgramSource["define"]) {}

  allot(constant?: number): Register {
    const register = { index: this.registers.length, constant };
    this.registers.push(register);
    return register;
  }

  visit(expression: Expression): Register {
    switch (expression.kind) {
      case "number":
        return this.constant(expression.value);
      case "word":
        return this.constant(wordCode(expression.word));
      case "name":
        return this.names.get(expression.name) ?? this.resolve(expression.name);
      case "apply":
        return this.apply(expression.op, expression.args);
    }
  }

  private constant(value: number): Register {
    let register = this.shared.get(value);
    if (!register) this.shared.set(value, (register = this.allot(value)));
    return register;
  }

  private resolve(name: string): Register {
    const definition = this.define?.(name);
    if (!definition) throw new Error(`${name} is not defined`);
    const register = this.visit(definition);
    this.names.set(name, register);
    return register;
  }

  private apply(op: string, [first, ...rest]: readonly Expression[]): Register {
    if (!first) return this.emit(op, []);
    const a = this.visit(first);
    const branch = op === "if" && a.constant !== undefined ? rest[1 - a.constant] : undefined;
    if (branch) return this.visit(branch);
    const others = rest.map((arg) => this.visit(arg));
    if (op === "min" || op === "max" || op === "finite") return this.gather(op, [a, ...others]);
    const power = op === "^" ? others[0]?.constant : undefined;
    if (power === 2) return this.emit("*", [a, a]);
    if (power === 3) return this.emit("*", [this.emit("*", [a, a]), a]);
    return this.emit(op, [a, ...others]);
  }

  /** For an operation to which order and repetition mean nothing. Constants go first, so that they fold. */
  private gather(op: string, args: readonly Register[]): Register {
    const varies = ({ constant }: Register): number => Number(constant === undefined);
    return [...new Set(args)]
      .sort((a, b) => varies(a) - varies(b))
      .reduce((soFar, next) => this.emit(op, [soFar, next]));
  }

  private emit(op: string, args: readonly Register[]): Register {
    const operation = OPERATIONS[op];
    if (!operation) throw new Error(`${op} is not part of the equation language`);
    if (args.every((arg) => arg.constant !== undefined)) return this.constant(fold(operation, args));
    const [a, b, c] = args;
    const key = `${op} ${a?.index} ${b?.index} ${c?.index}`;
    let out = (a && b && shortcut(op, a, b)) ?? this.shared.get(key);
    if (!out) {
      this.shared.set(key, (out = this.allot()));
      this.instructions.push({ operation, out, args });
    }
    return out;
  }
}

export function compile({ inputs, define, outputs, lanes = 1 }: ProgramSource): Program {
  const compiler = new Compiler(define);
  for (const name of inputs) compiler.names.set(name, compiler.allot());
  const offset = (register?: Register): number => (register?.index ?? 0) * lanes;
  const results = outputs.map((output) => compiler.visit(output));
  const outputOffsets = results.map(offset);

  const memory = new Float64Array(compiler.registers.length * lanes);
  for (const register of compiler.registers) {
    memory.fill(register.constant ?? NaN, offset(register), offset(register) + lanes);
  }
  const steps = compiler.instructions.map(({ operation, out, args }) => {
    const [o, a, b, c] = [offset(out), offset(args[0]), offset(args[1]), offset(args[2])];
    return (n: number): void => operation(memory, n, o, a, b, c);
  });

  return {
    set(input, value, lane = 0) {
      memory[input * lanes + lane] = value;
    },
    run(n = lanes) {
      for (const step of steps) step(n);
    },
    get: (output, lane = 0) => memory[(outputOffsets[output] ?? NaN) + lane] ?? NaN,
    isConstant: (output) => results[output]?.constant !== undefined,
  };
}
