// What the formula editor shows as "=PTM." is typed: the same words as in Excel.
import { BooleanNumber, type Injector } from "@univerjs/core";
import { FunctionType, IDescriptionService, type IFunctionInfo } from "@univerjs/engine-formula";
import { FUNCTIONS } from "../../src/catalog";
import type { PtmFunction } from "../../src/catalog/definition";
import { describeArgument, describeFunction } from "../../src/catalog/help";

function exampleText(value: PtmFunction["example"][string], name: string): string {
  if (value === undefined || typeof value === "object") return name;
  return typeof value === "string" ? `"${value}"` : String(value);
}

function functionInfo(definition: PtmFunction): IFunctionInfo {
  return {
    functionName: `PTM.${definition.name}`,
    functionType: FunctionType.User,
    abstract: definition.summary,
    description: describeFunction(definition),
    functionParameter: Object.entries(definition.args).map(([name, argument]) => ({
      name,
      detail: describeArgument(argument),
      example: exampleText(definition.example[name], name),
      require: argument.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

export function describeFunctions(injector: Injector): void {
  injector.get(IDescriptionService).registerDescriptions(FUNCTIONS.map(functionInfo));
}
