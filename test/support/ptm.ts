import { ptm as call } from "../../src";

/** Calls a PTM function as a cell would, without a host. Bad input throws the InputError. */
export const ptm = call as (name, ...args) => any;

/** Within `share` of the expected value: 0.005 for half a percent. */
export function expectWithin(actual, expected, share) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(share * Math.abs(expected));
}
