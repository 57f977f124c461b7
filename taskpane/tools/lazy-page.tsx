import type { ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, Buttons, Notice } from "../ui";
import type * as allPages from "./pages";
import type { ToolProps } from "./tool";

type Page = ComponentType<ToolProps>;
type Pages = typeof allPages;

/** A tool's page, fetched when it is first shown: Excel starts the pane's script for every workbook with PTM in it. */
export function lazyPage(name: keyof Pages): Page {
  return function LazyPage(props: ToolProps): JSX.Element {
    const [pages, setPages] = useState<Pages | "failed">();
    const load = (): void =>
      void import(/* webpackChunkName: "tools" */ "./pages").then(setPages, () => setPages("failed"));
    useEffect(load, []);

    if (!pages) return <p class="ptm-hint">Loading…</p>;
    if (pages !== "failed") {
      const Page: Page = pages[name];
      return <Page {...props} />;
    }
    return (
      <>
        <Notice kind="error">
          This page could not be fetched. Check the connection; if PTM has just been updated, reopen the
          workbook.
        </Notice>
        <Buttons>
          <Button onClick={load}>Try again</Button>
        </Buttons>
      </>
    );
  };
}
