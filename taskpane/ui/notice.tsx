import type { ComponentChildren, JSX } from "preact";

export type NoticeKind = "info" | "success" | "warning" | "error";

export function Notice({
  kind = "info",
  children,
}: {
  kind?: NoticeKind;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`ptm-notice ptm-notice-${kind}`} role={kind === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}
