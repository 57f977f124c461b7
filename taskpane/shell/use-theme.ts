import { useEffect, useState } from "preact/hooks";
import type { PaneHost, Theme } from "./host";

export function useTheme(host: PaneHost): Theme {
  const [dark] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [, setChanges] = useState(0);
  useEffect(() => {
    const lookAgain = (): void => setChanges((count) => count + 1);
    dark.addEventListener("change", lookAgain);
    // Excel has no event for a change of theme.
    window.addEventListener("focus", lookAgain);
    return () => {
      dark.removeEventListener("change", lookAgain);
      window.removeEventListener("focus", lookAgain);
    };
  }, []);
  return host.theme?.() ?? (dark.matches ? "dark" : "light");
}
