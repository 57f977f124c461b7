import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface FoldProps {
  title: string;
  /** The title of the fold around this one. */
  within?: string;
  badge?: string;
  startsOpen?: boolean;
  /** Opens it, so that an error does not arise out of sight. */
  hasError?: boolean;
  children: ComponentChildren;
}

export function Fold({ title, within, badge, startsOpen, hasError, children }: FoldProps): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (details.current && (startsOpen || hasError)) details.current.open = true;
  }, [startsOpen, hasError]);
  return (
    <details class={within ? "ptm-fold ptm-inner" : "ptm-fold"} ref={details}>
      <summary class="ptm-fold-title">
        {within ? title : <h2>{title}</h2>}
        {within && <span class="ptm-unseen"> in {within}</span>}{" "}
        {badge && <span class="ptm-badge">{badge}</span>}
      </summary>
      <div class="ptm-stack">{children}</div>
    </details>
  );
}
