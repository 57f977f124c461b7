import type { Theme } from "./host";

function paneColour(): string {
  try {
    return Office.context.officeTheme.bodyBackgroundColor ?? "";
  } catch {
    // A host with no theme either lacks the property or throws when it is read.
    return "";
  }
}

/** Older versions of Excel have no `isDarkTheme`, so the pane goes by the colour that Office gives its panes. */
export function officeTheme(): Theme | undefined {
  const [, ...channels] = /^#?(\w\w)(\w\w)(\w\w)$/.exec(paneColour()) ?? [];
  if (channels.length === 0) return undefined;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128 ? "dark" : "light";
}
