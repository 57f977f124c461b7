import { formatRatio } from "../../../taskpane/ui/ratio";

test.each([
  [0.699, "0.70"],
  [1, "1.00"],
  [1.001, "1.01"],
  [1.234, "1.23"],
  [-0.001, "0.00"],
  [999, "no capacity"],
])("the ratio %p reads %p", (ratio, text) => {
  expect(formatRatio(ratio)).toBe(text);
});
