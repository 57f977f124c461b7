// A sheet, a tool or a template can replace what the user typed. The history keeps the way back.
import { type Form, NEW_FORM } from "./form";

export interface History {
  form: Form;
  /** False while the form is only a copy of a sheet or of the example, which can be had again. */
  isOwn: boolean;
  /** Forms that were replaced, the latest first. */
  earlier: readonly Form[];
}

export const NEW_HISTORY: History = { form: NEW_FORM, isOwn: false, earlier: [] };

const DEPTH = 10;

export function edited(history: History, form: Form): History {
  return { ...history, form, isOwn: true };
}

export function replaced(history: History, form: Form, { isOwn }: Pick<History, "isOwn">): History {
  if (form === history.form) return history;
  const earlier = history.isOwn ? [history.form, ...history.earlier].slice(0, DEPTH) : history.earlier;
  return { form, isOwn, earlier };
}

export function restored(history: History): History {
  const [form, ...earlier] = history.earlier;
  return form ? { form, isOwn: true, earlier } : history;
}
