import type { SheetModel } from "../../src/sheet/model";
import type { Workbook } from "../workbook/workbook";

export type Theme = "light" | "dark";

/** What the page around the pane offers it. */
export interface PaneHost {
  /** Undefined when the page is open outside a spreadsheet. */
  workbook?: Workbook;
  /** Why there is no workbook. */
  absence?: "connecting" | "unreachable";
  /** Saves sheets as an .xlsx file. */
  download?(sheets: SheetModel[], fileName: string): Promise<void>;
  /** The host's own theme. Without one the pane follows the browser's. */
  theme?(): Theme | undefined;
}
