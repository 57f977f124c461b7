// Registers every PTM function with Excel. It needs no global but CustomFunctions.
import { FUNCTIONS } from "../src/catalog";
import type { PtmFunction } from "../src/catalog/definition";
import { cellFunction } from "./cell-function";

// Excel installs CustomFunctions.Error after this script has loaded, so only a call may touch it.
function valueError(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function register(definition: PtmFunction): void {
  const call = cellFunction(definition, valueError);
  CustomFunctions.associate(definition.name, (...raw: unknown[]) => {
    // Excel appends an invocation object to however many arguments its cached metadata declares.
    raw.pop();
    return call(raw);
  });
}

// The pane's page loads this script even when office.js could not be fetched.
if (typeof CustomFunctions !== "undefined") FUNCTIONS.forEach(register);
