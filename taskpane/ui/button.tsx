import type { ComponentChildren, JSX } from "preact";

export interface ButtonProps {
  children: ComponentChildren;
  onClick(button: HTMLButtonElement): void;
  /** One primary button to a page. A link is for small actions within text. */
  kind?: "primary" | "default" | "link";
  disabled?: boolean;
  /** Ignores presses but keeps the focus, which a disabled button would lose. */
  busy?: boolean;
  /** For screen readers, where the visible words alone do not say what it acts on. */
  label?: string;
}

export function Button({
  children,
  onClick,
  kind = "default",
  disabled,
  busy,
  label,
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`ptm-button ptm-${kind}`}
      disabled={disabled}
      aria-disabled={busy || undefined}
      aria-label={label}
      onClick={(event) => busy || onClick(event.currentTarget)}
    >
      {children}
    </button>
  );
}

/** A row of buttons that wraps. */
export function Buttons({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="ptm-buttons">{children}</div>;
}
