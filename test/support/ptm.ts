import { functionNamed } from "../../src/catalog";
import { caller } from "../../src/catalog/call";

/** Calls a PTM function as a cell would, without a host. Bad input throws the InputError. */
export const ptm = (name, ...args): any => caller(functionNamed(name))(args);

/** Within `share` of the expected value: 0.005 for half a percent. */
export function expectWithin(actual, expected, share) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(share * Math.abs(expected));
}
