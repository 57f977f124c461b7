import { mountPane } from "../taskpane/mount";
import { download } from "./download";
import { type Grid, openGrid } from "./grid/grid";
import "./preview.css";
import { welcomeSheet } from "./welcome";

declare global {
  interface Window {
    /** For tests and the console. It is set once the page is ready. */
    ptmPreview?: Grid;
  }
}

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

async function start(): Promise<void> {
  const grid = await openGrid(element("grid"), element("cell-note"), welcomeSheet());
  mountPane(element("pane"), { workbook: grid.workbook, download, theme: () => "light" });
  window.ptmPreview = grid;
}

start().catch((error: unknown) => {
  element("pane").textContent = `The preview could not start: ${String(error)}`;
  throw error;
});
