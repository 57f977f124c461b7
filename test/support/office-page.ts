// Puts the stand-in for Excel beneath a Chromium page. The page's request for office.js on Microsoft's CDN is
// answered from the pinned package on disk, and never leaves the machine.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { BRIDGE, EXCEL_API_LEVEL, OFFICE_JS_FOLDER } from "./office";
import { ExcelHost } from "./office-host/host";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** Call it before the page goes to the pane. */
export async function hostInExcel(page: Page, host = new ExcelHost()): Promise<ExcelHost> {
  await page.route(`${CDN}**`, (route) => {
    const path = join(OFFICE_JS_FOLDER, new URL(route.request().url()).href.slice(CDN.length).split("?")[0]);
    return existsSync(path) && !path.includes("telemetry") ? route.fulfill({ path }) : route.abort();
  });
  await page.exposeFunction("sendToExcel", (request, flags) => host.answer(request, flags));
  await page.addInitScript(`globalThis.excelApiLevel = "${EXCEL_API_LEVEL}"`);
  await page.addInitScript({ path: BRIDGE });
  host.send = (messages) =>
    void page.evaluate(`receiveFromExcel(${JSON.stringify(messages)})`).catch(() => {});
  // The library's check of API levels is off as shipped.
  void host.functions.ready.then(() =>
    page.evaluate("OfficeExtension.CommonUtility._doApiNotSupportedCheck = true").catch(() => {}),
  );
  return host;
}
