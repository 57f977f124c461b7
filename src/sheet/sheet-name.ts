const MAX_LENGTH = 31;

/** Cuts to length without splitting a character or leaving an apostrophe at an end. */
function fit(name: string, length: number): string {
  return name
    .replace(/^[\s']+/, "")
    .slice(0, length)
    .replace(/[\uD800-\uDBFF]$/, "")
    .replace(/[\s']+$/, "");
}

/** The nearest name to `wish` that Excel accepts and that is not taken. Excel ignores case. */
export function freeSheetName(wish: string, taken: Iterable<string>): string {
  const used = new Set(["history", ...Array.from(taken, (name) => name.toLowerCase())]);
  const base = fit(wish.replace(/[\\/?*:[\]\p{Cc}\s]+/gu, " "), MAX_LENGTH) || "PTM";
  let name = base;
  for (let copy = 2; used.has(name.toLowerCase()); copy++) {
    const suffix = ` (${copy})`;
    name = fit(base, MAX_LENGTH - suffix.length) + suffix;
  }
  return name;
}
