import fc from "fast-check";
import { repairedFormula } from "../../../src/maintenance/repair";

test.each([
  ["=PTM.BEFF(48,8)", "#NAME?", "=PTM.BEFF(48,8)"],
  ["=2*ptm.beff(A1,8)", "#NOM?", "=2*PTM.BEFF(A1,8)"],
  ["=_xldudf_PTM_BEFF(48,8)", 48, "=PTM.BEFF(48,8)"],
  ["=_xldudf_PTM_MN(_xldudf_PTM_FPS_MSJC(A1),B1)", "#NAME?", "=PTM.MN(PTM.FPS_MSJC(A1),B1)"],
  ["=[1]!_xldudf_PTM_BEFF(48,8)", "#REF!", "=PTM.BEFF(48,8)"],
  ["=A1-tools.xll!_xldudf_PTM_BEFF(48,8)", "#NAME?", "=A1-PTM.BEFF(48,8)"],
  ["='C:\\Bob''s (old)\\a.xll'!_xldudf_PTM_BEFF('Wall 1'!A1,8)", "#NAME?", "=PTM.BEFF('Wall 1'!A1,8)"],
  ["=_xll._xldudf_PTM_BEFF(Sheet1!A1,8)", "#NAME?", "=PTM.BEFF(Sheet1!A1,8)"],
  ['="_xldudf_PTM_MN(""" & _xldudf_PTM_PE(A1)', "#NAME?", '="_xldudf_PTM_MN(""" & PTM.PE(A1)'],
  ["='5\" wall'!A1+_xldudf_PTM_PE(A1)", "#NAME?", "='5\" wall'!A1+PTM.PE(A1)"],
  ["=_xldudf_OTHER_MN(1)+_xldudf_PTM_PE(A1)", "#NAME?", "=_xldudf_OTHER_MN(1)+PTM.PE(A1)"],
])("%s showing %s is entered again", (formula, value, repaired) => {
  expect(repairedFormula(formula, value)).toBe(repaired);
});

test.each([
  ["it works", "=PTM.BEFF(48,8)", 48],
  ["its arguments are bad", "=PTM.BEFF(0,8)", "#VALUE!"],
  ["it is pending", "=PTM.BEFF(48,8)", "#BUSY!"],
  ["it only reads a stuck cell", "=A1*2", "#NAME?"],
  ["the function is another add-in's", "=_xldudf_PTM_TOOLS_SUM(1)+MYPTM.MN(1)+X.PTM.MN(1)", "#NAME?"],
  ["the function does not exist", "=PTM.NOTHING(1)", "#NAME?"],
  ["the call is a sheet's name", "='PTM.MN(1)'!A1+oops", "#NAME?"],
  ["the call is a table's column", "=Walls[PTM.MN(lb)]+oops", "#NAME?"],
])("a formula is left alone if %s", (_, formula, value) => {
  expect(repairedFormula(formula, value)).toBeUndefined();
});

test("no string is ever changed, or taken for a call", () => {
  const pieces = fc.constantFrom('"', "'", "!", "[", "]", "(", " ", "_xldudf_PTM_MN(", "PTM.MN(");
  const literal = fc.array(pieces).map((text) => `"${text.join("").replaceAll('"', '""')}"`);
  fc.assert(
    fc.property(literal, literal, (a, b) => {
      expect(repairedFormula(`=${a}&${b}`, "#NAME?")).toBeUndefined();
      expect(repairedFormula(`=${a}&_xldudf_PTM_PE(${b})`, 1)).toBe(`=${a}&PTM.PE(${b})`);
    }),
    { seed: 1, numRuns: 500 },
  );
});
