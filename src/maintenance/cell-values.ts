// Judging what a cell shows.

/** #NAME? in any language of Excel (#NOM?, #¿NOMBRE?): no other error ends in a question mark. */
export const isNameError = (value: unknown): boolean => typeof value === "string" && /^#\S+\?$/.test(value);

/** What a cell shows while it waits for a custom function. */
export const isPending = (value: unknown): boolean => value === "#BUSY!" || value === "#GETTING_DATA";

export const isError = (value: unknown): boolean =>
  typeof value === "string" && /^#\S+$/.test(value) && !isPending(value);

/** Numbers to nine digits. The floor is for differences of equal numbers, which leave only rounding. */
export function agrees(actual: unknown, expected: unknown): boolean {
  return typeof actual === "number" && typeof expected === "number"
    ? Math.abs(actual - expected) <= Math.max(1e-9 * Math.abs(expected), 1e-11)
    : actual === expected;
}
