// The package's public interface: the calculation core, with no Office, DOM or Node in it.
import { functionNamed } from "./catalog";
import { caller } from "./catalog/call";
import type { Table } from "./catalog/definition";

export { calculate } from "./designs/calculate";
export type { Design } from "./designs/design";
export { DESIGNS } from "./designs";
export { BEAM } from "./designs/beam/beam";
export { CANTILEVER } from "./designs/cantilever/cantilever";
export type { CheckResult, Outcome, Problem, Result } from "./designs/outcome";
export { RETROFIT } from "./designs/retrofit/retrofit";
export { WALL } from "./designs/wall/wall";
export type { Values } from "./equations/equation";
export { InputError } from "./errors";
export { quantity } from "./units/quantity";
export type { UnitSystem } from "./units/units";
export { VERSION } from "./version";
export type { Table };

/** Calls a PTM function as a cell does: `ptm("BEFF", 56, 8)`. Bad input throws an InputError. */
export function ptm(name: string, ...args: unknown[]): number | Table {
  return caller(functionNamed(name.toUpperCase().replace(/^PTM\./, "")))(args);
}
