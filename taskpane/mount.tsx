import { render } from "preact";
import type { PaneHost } from "./shell/host";
import { Pane } from "./shell/pane";
import "./styles/theme.css";
import "./styles/fields.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/form.css";
import "./styles/dock.css";

export type { PaneHost };

/** The pane fills `root`, which needs a height, and scrolls within it. Mounting again keeps what was typed. */
export function mountPane(root: HTMLElement, host: PaneHost): void {
  render(<Pane host={host} />, root);
}
