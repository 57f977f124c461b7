// The built pane in Chromium, under its own security policy, through the real office.js, over the stand-in for Excel.
import { openSite, type Site } from "../../support/browser";
import { hostInExcel } from "../../support/office-page";
import type { ExcelHost } from "../../support/office-host/host";

let site: Site, page, close, host: ExcelHost;
beforeAll(async () => (site = await openSite()));
afterAll(() => site.close());

beforeEach(async () => {
  ({ page, close } = await site.newPage({ viewport: { width: 340, height: 760 } }));
  host = await hostInExcel(page);
  await page.goto("/taskpane.html");
  await host.functions.ready;
});
afterEach(() => close());

const press = (name) => page.getByRole("button", { name, exact: true }).click();

test("it creates a sheet with its sketch, follows the active sheet, and answers PTM calls", async () => {
  await press("Create sheet");
  await page.getByText("Created the sheet").waitFor();
  const sheet = host.active;
  expect(host.sheets).toEqual([host.sheet("Sheet1"), sheet]);
  expect(sheet.charts).toHaveLength(2);

  // A PNG gives its width and height from its 16th byte on.
  const [{ image, Width, Height }] = sheet.shapes;
  const png = Buffer.from(image, "base64");
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([3 * Width, 3 * Height].map(Math.round));

  const panel = page.getByRole("region", { name: "Active sheet" });
  host.activate("Sheet1");
  await panel.waitFor({ state: "detached" });
  host.activate(sheet.name);
  await panel.getByText(sheet.name, { exact: true }).waitFor();

  // Six times the thickness is less than the spacing.
  expect(await host.functions.invokeAll("BEFF", [[60, 8, null]])).toEqual([{ value: 48 }]);
});

test.each([
  ["a cell is being edited", () => host.startEditing(), "Press Enter or Esc"],
  ["the workbook is protected", () => (host.isProtected = true), "Protect Workbook"],
  [
    "the functions are not registered",
    () => (host.functionsRegistered = false),
    "has not registered the PTM functions",
  ],
])("it explains itself when %s, and then works", async (_, arrange, words) => {
  const before = host.snapshot();
  arrange();
  await press("Create sheet");
  await page.getByRole("alert").getByText(words).waitFor();
  expect(host.snapshot()).toEqual(before);

  host.endEditing();
  Object.assign(host, { isProtected: false, functionsRegistered: true });
  await press("Create sheet");
  await page.getByText("Created the sheet").waitFor();
  expect(host.sheets).toHaveLength(2);
});
