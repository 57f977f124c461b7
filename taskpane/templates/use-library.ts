import { useEffect, useState } from "preact/hooks";
import { type Kept, LIBRARY_SETTING, readLibrary, writeLibrary } from "../../src/templates/library";
import type { Action } from "../ui";
import type { Workbook } from "../workbook/workbook";

export interface Library {
  /** Undefined until the workbook has been read. */
  kept?: readonly Kept[];
  reload(): void;
  /** Reads before it writes, so that what a co-author has saved meanwhile is not lost. */
  change(change: (kept: readonly Kept[]) => readonly Kept[]): Promise<void>;
}

/** Outside a spreadsheet the templates last as long as the page does. */
export function useLibrary(workbook: Workbook | undefined, action: Action): Library {
  const [kept, setKept] = useState<readonly Kept[]>();
  const read = async (): Promise<readonly Kept[]> =>
    workbook ? readLibrary(await workbook.readSetting(LIBRARY_SETTING)) : (kept ?? []);

  const reload = (): void => void action.run(async () => setKept(await read()));
  useEffect(reload, [workbook]);

  return {
    kept,
    reload,
    async change(change) {
      const next = change(await read());
      await workbook?.writeSetting(LIBRARY_SETTING, writeLibrary(next));
      setKept(next);
    },
  };
}
