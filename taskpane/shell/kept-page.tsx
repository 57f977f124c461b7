import { type ComponentChildren, createPortal, type JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button, Buttons, messageOf, Notice } from "../ui";

interface Props {
  isShown: boolean;
  /** Undoes whatever may have made the page fail. */
  recover?(): void;
  children: ComponentChildren;
}

/** A bug in one page leaves the others working. */
function Guard({ recover, children }: Omit<Props, "isShown">): JSX.Element {
  const [error, reset] = useErrorBoundary();
  if (!error) return <>{children}</>;
  const startAgain = (): void => {
    recover?.();
    reset();
  };
  return (
    <div class="ptm-page ptm-stack">
      <Notice kind="error">{messageOf(error)}</Notice>
      <Buttons>
        <Button onClick={startAgain}>Start this page again</Button>
      </Buttons>
    </div>
  );
}

/**
 * A page starts when it is first shown. After that it keeps its settings and its work in progress while another
 * is on show, but is out of the document and is not drawn again at each keystroke.
 */
export function KeptPage({ isShown, recover, children }: Props): JSX.Element {
  const [holder] = useState(() => Object.assign(document.createElement("div"), { className: "ptm-column" }));
  const place = useRef<HTMLDivElement>(null);
  const content = useRef<ComponentChildren>(null);
  if (isShown) content.current = <Guard recover={recover}>{children}</Guard>;
  useLayoutEffect(() => place.current?.append(holder), [isShown]);
  return (
    <>
      {isShown && <div class="ptm-column" ref={place} />}
      {createPortal(content.current, holder)}
    </>
  );
}
