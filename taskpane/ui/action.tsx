import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { InputError } from "../../src/errors";
import { WorkbookError, type WorkbookFault } from "../workbook/workbook";
import { Notice } from "./notice";

interface Status {
  busy: boolean;
  /** What the last run said of its success. */
  done?: string;
  error?: string;
  fault?: WorkbookFault;
}

export interface Action extends Status {
  /** Does one piece of work at a time, and never throws. The text that the work returns reports its success. */
  run(work: () => Promise<string | void> | string | void): Promise<void>;
  clear(): void;
}

/** The words for the user. Only our own errors are written for them; any other is logged as a bug. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError || error instanceof WorkbookError) return error.message;
  console.error(error);
  return `PTM met an unexpected error: ${error instanceof Error ? error.message : String(error)}`;
}

export function useAction(): Action {
  const [status, setStatus] = useState<Status>({ busy: false });
  // State is a render behind, so it would let a double click through.
  const isRunning = useRef(false);

  async function run(work: Parameters<Action["run"]>[0]): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setStatus({ busy: true });
    try {
      setStatus({ busy: false, done: (await work()) || undefined });
    } catch (error) {
      const fault = error instanceof WorkbookError ? error.fault : undefined;
      setStatus({ busy: false, error: messageOf(error), fault });
    } finally {
      isRunning.current = false;
    }
  }

  return { ...status, run, clear: () => setStatus((now) => (now.done || now.error ? { busy: false } : now)) };
}

/** Shows that an action is at work, and then how it ended. */
export function ActionNotice({
  action,
  busyText = "Working…",
}: {
  action: Action;
  busyText?: string;
}): JSX.Element | null {
  if (action.busy) return <Notice>{busyText}</Notice>;
  if (action.error) return <Notice kind="error">{action.error}</Notice>;
  return action.done ? <Notice kind="success">{action.done}</Notice> : null;
}
