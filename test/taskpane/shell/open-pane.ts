import type { Page } from "playwright-core";
import { hostInExcel } from "../../support/office-page";

/** Opens the built pane over an Excel whose panes have this colour, or over one that has no theme. */
export async function openInExcel(page: Page, bodyBackgroundColor?: number) {
  const host = await hostInExcel(page);
  await page.addInitScript((bodyBackgroundColor) => {
    const external = window.external as any;
    const GetOfficeThemeInfo = bodyBackgroundColor && (() => JSON.stringify({ bodyBackgroundColor }));
    const context = { ...external.GetContext(), GetOfficeThemeInfo };
    external.GetContext = () => context;
  }, bodyBackgroundColor);
  await page.goto("/taskpane.html");
  await page.getByText("Connecting to Excel").waitFor({ state: "detached" });
  return host;
}
