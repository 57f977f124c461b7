import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Finding, reportText, verdictOf } from "../../../src/maintenance/self-test/report";
import { ActionNotice, Button, Buttons, Notice, useAction } from "../../ui";
import type { Workbook } from "../../workbook/workbook";
import type { ToolProps } from "../tool";
import { runSelfTest } from "./self-test";
import { StartButton } from "./start-button";

function Report({ findings }: { findings: Finding[] }): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const copying = useAction();
  const { passes, sentence } = verdictOf(findings);
  const text = reportText(findings);

  async function copy(): Promise<string> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Excel on the web does not give a pane the clipboard.
      if (!document.execCommand("copy")) return "The report is selected. Press Ctrl+C or ⌘C to copy it.";
    }
    return "Copied.";
  }

  return (
    <>
      <Notice kind={passes ? "success" : "error"}>{sentence}</Notice>
      <textarea ref={box} aria-label="Self-test report" readOnly rows={16} value={text} />
      <Buttons>
        <Button onClick={() => copying.run(copy)}>Copy the report</Button>
      </Buttons>
      <ActionNotice action={copying} />
    </>
  );
}

export function SelfTestPage({ workbook }: ToolProps): JSX.Element {
  const action = useAction();
  const [progress, setProgress] = useState<string>();
  const [findings, setFindings] = useState<Finding[]>();

  async function test(book: Workbook): Promise<void> {
    setFindings(undefined);
    setProgress(undefined);
    setFindings(await runSelfTest(book, setProgress));
  }

  return (
    <>
      <p>
        It calls every function and builds every design on scratch sheets, compares each cell with PTM’s own
        calculation, and removes the sheets again. Your cells are not touched, but the undo history is lost.
        Leave the workbook alone while it runs.
      </p>
      <StartButton workbook={workbook} action={action} work={test}>
        Run the self-test
      </StartButton>
      <ActionNotice action={action} busyText={progress} />
      {findings && <Report findings={findings} />}
    </>
  );
}
