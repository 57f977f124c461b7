import { cellFunction } from "../../functions/cell-function";
import { ptmFunction } from "../../src/catalog/definition";
import { InputError } from "../../src/errors";

class HostError extends Error {}

const callTable = (compute) =>
  cellFunction(
    ptmFunction({
      name: "T",
      topic: "",
      summary: "",
      args: {},
      equations: [],
      example: {},
      result: "table",
      compute,
    }),
    (message) => new HostError(message),
  )([]);

test("a cell without an answer gets the host's error, and spoils no other", () => {
  expect(callTable(() => [[1, new InputError("Too tall."), NaN], ["a"]])).toEqual([
    [1, new HostError("Too tall."), expect.any(HostError)],
    ["a", "", ""],
  ]);
});

test("a fault of ours is told apart from bad input", () => {
  const throwing = (error) => () =>
    callTable(() => {
      throw error;
    });
  expect(throwing(new InputError("Too tall."))).toThrow(new HostError("Too tall."));
  expect(throwing(new TypeError("x is undefined"))).toThrow(
    new HostError("PTM has a fault: TypeError: x is undefined"),
  );
});
