import { freeSheetName } from "../../../src/sheet/sheet-name";

test.each([
  ["Wall", [], "Wall"],
  ["wall", ["Wall", "WALL (2)"], "wall (3)"],
  ["Grid A/1: [north]?", [], "Grid A 1 north"],
  ["'quoted'", [], "quoted"],
  ["History", [], "History (2)"],
  ["///", [], "PTM"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  [`${"x".repeat(30)}'s wall`, [], "x".repeat(30)],
  [`${"x".repeat(30)}😀`, [], "x".repeat(30)],
])("%j among %j becomes %j", (wish, taken, name) => expect(freeSheetName(wish, taken)).toBe(name));
