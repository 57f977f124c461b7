import { findDesign } from "../../../src/designs/index";
import { readTemplateFile, templateFileText } from "../../../src/templates/file";
import { type Form, inputsOf, NEW_FORM, withText, withTitle, withValues } from "../../../taskpane/form/form";
import { changeNote, templateOf, usingTemplate } from "../../../taskpane/templates/form-template";

const [wall, cantilever, beam, retrofit] = ["wall", "cantilever", "beam", "retrofit"].map(findDesign);
const sent = (form: Form) => readTemplateFile(Buffer.from(templateFileText(templateOf(form, " Ours "))));

const ours: Form = withTitle(
  withValues({ ...NEW_FORM, system: "SI" }, wall, {
    basis: "TMS 402-13",
    h: 200,
    creepLoss: 0.12,
    U5_D: 0.85,
  }),
  { firm: "Our firm", element: "W1", date: "2026-01-05" },
);

test("a template holds the firm's settings and nothing of the member", () => {
  expect(sent(ours)).toEqual({
    name: "Ours",
    titleBlock: { firm: "Our firm" },
    system: "SI",
    basis: "TMS 402-13",
    designs: { wall: { creepLoss: 0.12, U5_D: 0.85 } },
    tendons: [],
  });
});

test("using it sets those, clears other departures, and leaves the member alone", () => {
  const theirs = withTitle(
    withValues(withText(NEW_FORM, "h", "15"), wall, { S3_W: 2, lossMethod: "total" }),
    { project: "School" },
  );
  const used = usingTemplate(theirs, sent(ours));
  const expected = { basis: "TMS 402-13", h: 180, creepLoss: 0.12, U5_D: 0.85 };
  expect(inputsOf(used, wall)).toEqual({ ...inputsOf(NEW_FORM, wall), ...expected });
  expect(used).toMatchObject({ system: "SI", titleBlock: { firm: "Our firm", project: "School" } });
});

test("the basis reaches every design that has one, but factors stay with their own design", () => {
  const used = usingTemplate(NEW_FORM, sent(ours));
  expect(inputsOf(used, cantilever)).toEqual({ ...inputsOf(NEW_FORM, cantilever), basis: "TMS 402-13" });
  expect(inputsOf(used, beam)).toEqual({ ...inputsOf(NEW_FORM, beam), basis: "TMS 402-13" });
  expect(inputsOf(used, retrofit)).toEqual(inputsOf(NEW_FORM, retrofit));
  expect(changeNote(NEW_FORM, used)).toMatch(
    /Wall to TMS 402-13, Cantilever to TMS 402-13\. Check that the wind/,
  );
  expect(changeNote(used, used)).toBe("");
});

test("factors typed under another basis take that basis with them", () => {
  const used = usingTemplate(NEW_FORM, sent(withValues(ours, cantilever, { U1_D: 1.5 })));
  expect(inputsOf(used, cantilever)).toMatchObject({ basis: "MSJC 2002", U1_D: 1.5 });
});

test("a bad value is not saved, though a fault outside the template does not matter", () => {
  expect(() => templateOf(withText(ours, "creepLoss", "much"), "A")).toThrow(/^Wall: Creep loss = "much"/);
  expect(() => templateOf(ours, " ")).toThrow(/name is blank/);
  expect(templateOf(withText(ours, "h", ""), "A")).toEqual(templateOf(ours, "A"));
});
