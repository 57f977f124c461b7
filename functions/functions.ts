// Registers every PTM function with Excel. It needs no global but CustomFunctions.
import { FUNCTIONS } from "../src/catalog";
import { cellFunction } from "./cell-function";

// Excel installs CustomFunctions.Error after this script has loaded, so only a call may touch it.
function valueError(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

for (const definition of FUNCTIONS) {
  const call = cellFunction(definition, valueError);
  CustomFunctions.associate(definition.name, (...raw: unknown[]) => {
    // Excel appends an invocation object to however many arguments its cached metadata declares.
    raw.pop();
    return call(raw);
  });
}
