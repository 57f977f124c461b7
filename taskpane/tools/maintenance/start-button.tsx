import type { JSX } from "preact";
import { type Action, Button, Buttons } from "../../ui";
import type { Workbook } from "../../workbook/workbook";

interface Props {
  workbook?: Workbook;
  action: Action;
  work(workbook: Workbook): Promise<string | void>;
  children: string;
}

export function StartButton({ workbook, action, work, children }: Props): JSX.Element {
  const start = (): unknown => workbook && action.run(() => work(workbook));
  return (
    <Buttons>
      <Button kind="primary" disabled={!workbook} busy={action.busy} onClick={start}>
        {children}
      </Button>
    </Buttons>
  );
}
