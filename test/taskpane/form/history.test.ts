import { NEW_FORM, withText } from "../../../taskpane/form/form";
import { edited, NEW_HISTORY, replaced, restored } from "../../../taskpane/form/history";

const [mine, first, second, later] = ["10", "11", "12", "13"].map((h) => withText(NEW_FORM, "h", h));
const typed = edited(NEW_HISTORY, mine);

test("running through sheets keeps what was typed, and nothing else", () => {
  const browsed = replaced(replaced(typed, first, "copied"), second, "copied");
  expect(browsed.earlier).toEqual([mine]);
  expect(restored(browsed)).toEqual(typed);
  expect(replaced(NEW_HISTORY, first, "copied").earlier).toEqual([]);
});

test("a replacement that changes nothing offers no way back", () => {
  expect(replaced(typed, mine, "copied")).toBe(typed);
});

test("a tool's answer can be taken back, and is itself kept from a sheet", () => {
  const answered = replaced(typed, first, "applied");
  expect(restored(answered)).toEqual(typed);
  expect(replaced(answered, second, "copied").earlier).toEqual([first, mine]);
});

test("going back does not lose what was typed since", () => {
  const back = restored(edited(replaced(typed, first, "copied"), later));
  expect([back.form, restored(back).form]).toEqual([mine, later]);
});
