import { mountPane } from "./mount";
import { officeTheme } from "./shell/office-theme";
import { excelWorkbook } from "./workbook/excel-workbook";

/** Office.onReady never settles if a part of office.js is blocked. */
const PATIENCE_MS = 8000;

function start(root: HTMLElement): void {
  if (typeof Office === "undefined") return mountPane(root, { absence: "unreachable" });

  mountPane(root, { absence: "connecting" });
  const timer = setTimeout(() => mountPane(root, { absence: "unreachable" }), PATIENCE_MS);
  // An answer that comes after the time is up still connects the pane.
  void Office.onReady().then(({ host }) => {
    clearTimeout(timer);
    mountPane(root, host === Office.HostType.Excel ? { workbook: excelWorkbook(), theme: officeTheme } : {});
  });
}

start(document.getElementById("pane") ?? document.body);
