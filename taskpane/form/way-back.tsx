import type { JSX } from "preact";
import { Button, Buttons, Notice } from "../ui";
import type { FormStore } from "./use-form";

export function WayBack({ store }: { store: FormStore }): JSX.Element | null {
  if (store.earlier.length === 0) return null;
  // The button is about to go, and would take the keyboard's place in the page with it.
  const leaving = (act: () => void) => (button: HTMLElement) => {
    button.closest<HTMLElement>(".ptm-page")?.focus();
    act();
  };
  return (
    <Notice>
      <p>The inputs you had before are kept.</p>
      <Buttons>
        <Button kind="link" onClick={leaving(store.restore)}>
          Go back to them
        </Button>
        <Button kind="link" onClick={leaving(store.forgetEarlier)}>
          Discard them
        </Button>
      </Buttons>
    </Notice>
  );
}
