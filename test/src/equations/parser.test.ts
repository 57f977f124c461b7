import fc from "fast-check";
import jsep from "jsep";
import { PRECEDENCE, read } from "../../../src/equations/parser";

const BINARY = Object.keys(PRECEDENCE).filter((op) => op !== "negate");
for (const op of BINARY) jsep.addBinaryOp(op, PRECEDENCE[op], op === "^");

const tree = (source) => read<unknown>(source, { atom: (token) => token, apply: (...node) => node });

function treeByJsep(node) {
  const { type, operator, left, right, argument, test, consequent, alternate, callee } = node;
  const applied = (op, ...args) => [op, ...args.map(treeByJsep)];
  if (type === "BinaryExpression") return applied(operator, left, right);
  if (type === "UnaryExpression") return applied(operator === "-" ? "negate" : operator, argument);
  if (type === "ConditionalExpression") return applied("if", test, consequent, alternate);
  return type === "CallExpression" ? applied(callee.name, ...node.arguments) : (node.raw ?? node.name);
}

const { formula } = fc.letrec<{ formula: string; operand: string }>((tie) => {
  const spaced = (...parts) =>
    fc.tuple(fc.constantFrom("", " ", "\n "), ...parts).map(([space, ...texts]) => texts.join(space));
  const [any, operand, text] = [tie("formula"), tie("operand"), fc.constant];
  return {
    operand: fc.oneof(
      { depthSize: "small" },
      fc.constantFrom("a", "fp0", "Δf", "d_creep", "e", "2", "0.85", "4.5e-6", '"face shell"', '"6 × (tn)"'),
      spaced(fc.constantFrom("-", "!"), operand),
      spaced(text("("), any, text(")")),
      spaced(text("min("), any, text(","), any, text(")")),
    ),
    formula: fc.oneof(
      { depthSize: "small" },
      operand,
      { weight: 4, arbitrary: spaced(any, fc.constantFrom(...BINARY), any) },
      spaced(any, text("?"), any, text(":"), any),
    ),
  };
});

test("reads any formula as jsep does", () => {
  fc.assert(
    fc.property(formula, (source) => void expect(tree(source)).toEqual(treeByJsep(jsep(source)))),
    { seed: 402, numRuns: 1000 },
  );
});

test.each(["", "a +", "(a", "a)", "a b", "2a", "a.b", "a % b", "a = b", "a ? b", "min(a,)", '"open', "+a"])(
  "refuses %j",
  (source) => expect(() => tree(source)).toThrow("Unexpected"),
);
