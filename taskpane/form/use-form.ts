import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { EditForm, Form } from "./form";
import { edited, type History, type Origin, replaced, restored } from "./history";
import { recall, remember } from "./memory";

export interface FormStore extends History {
  /** A change that the user makes at a field. */
  edit: EditForm;
  /** A change to many fields at once, which the user can take back. */
  replace(change: (form: Form) => Form, origin?: Origin): void;
  restore(): void;
  forgetEarlier(): void;
}

export function useForm(): FormStore {
  const [history, setHistory] = useState(recall);
  const remembered = useRef(history);
  useLayoutEffect(() => {
    if (history !== remembered.current) remember(history, remembered.current);
    remembered.current = history;
  }, [history]);

  return {
    ...history,
    edit: (change) => setHistory((now) => edited(now, change(now.form))),
    replace: (change, origin = "applied") => setHistory((now) => replaced(now, change(now.form), origin)),
    restore: () => setHistory(restored),
    forgetEarlier: () => setHistory((now) => ({ ...now, earlier: [] })),
  };
}
