// functions.json, which tells Excel the name, arguments and help of every function.
import { FUNCTIONS } from "../src/catalog";
import type { PtmFunction } from "../src/catalog/definition";
import { describeArgument, describeFunction } from "../src/catalog/help";

type Dimensionality = "scalar" | "matrix";

export interface FunctionMetadata {
  id: string;
  name: string;
  description: string;
  parameters: {
    name: string;
    description: string;
    type: "any";
    dimensionality: Dimensionality;
    optional: boolean;
  }[];
  result: { type: "number" | "any"; dimensionality: Dimensionality };
}

function metadataOf(definition: PtmFunction): FunctionMetadata {
  return {
    id: definition.name,
    name: definition.name,
    description: describeFunction(definition),
    parameters: Object.entries(definition.args).map(([name, argument]) => ({
      name,
      description: describeArgument(argument),
      // Excel would refuse "12 ft" for a number before our code ran.
      type: "any",
      dimensionality: argument.isRange ? "matrix" : "scalar",
      optional: argument.optional,
    })),
    result:
      definition.result === "table"
        ? { type: "any", dimensionality: "matrix" }
        : { type: "number", dimensionality: "scalar" },
  };
}

export const METADATA = {
  // Lets errors and formatted numbers in, and errors out in the cells of a table. Never set
  // allowErrorForDataTypeAny beside it: the two together crash Excel 2021.
  allowCustomDataForDataTypeAny: true,
  functions: FUNCTIONS.map(metadataOf),
};
