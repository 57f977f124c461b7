import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { InputError } from "../../../src/errors";
import { type Change, isNewer } from "../../../src/maintenance/versions";
import { designSheet } from "../../../src/sheet/design/design-sheet";
import { VERSION } from "../../../src/version";
import { ActionNotice, Button, Buttons, DataTable, Notice, useAction } from "../../ui";
import type { Workbook } from "../../workbook/workbook";
import type { ToolProps } from "../tool";
import { recordOf, type Review, reviewSheet } from "./review-sheet";

function Changes(props: { caption: string; sides: [string, string]; changes: Change[] }): JSX.Element {
  const rows = props.changes.map(({ check, before, after }) => [check, before, after]);
  return <DataTable caption={props.caption} columns={["Check", ...props.sides]} rows={rows} />;
}

function Findings({ recalculated, outdated }: Review): JSX.Element {
  return (
    <>
      {recalculated.length === 0 ? (
        <p>Recalculating changed no check.</p>
      ) : (
        <Changes caption="Changed by recalculating" sides={["Before", "After"]} changes={recalculated} />
      )}
      {outdated instanceof InputError ? (
        <Notice kind="error">
          PTM {VERSION} does not accept this sheet’s inputs: {outdated.message}
        </Notice>
      ) : outdated.length === 0 ? (
        <Notice kind="success">Every check agrees with PTM {VERSION}.</Notice>
      ) : (
        <Changes
          caption="The sheet’s own formulas still differ"
          sides={["This sheet", `PTM ${VERSION}`]}
          changes={outdated}
        />
      )}
    </>
  );
}

function SheetNotice({
  workbook,
  sheet,
  job,
}: {
  workbook: Workbook;
  sheet: string;
  job: ToolProps["job"];
}): JSX.Element | null {
  const action = useAction();
  const [version, setVersion] = useState(VERSION);
  const [review, setReview] = useState<Review>();
  useEffect(() => {
    // A sheet that cannot be read is reported by the form, which reads it too.
    recordOf(workbook, sheet).then(
      ({ stamp }) => setVersion(String(stamp.version)),
      () => {},
    );
  }, [workbook, sheet]);
  if (version === VERSION) return null;

  async function recalculate(): Promise<void> {
    setReview(await reviewSheet(workbook, sheet));
  }

  async function createFresh(): Promise<void> {
    const record = await recordOf(workbook, sheet);
    // The record holds no logo.
    const titleBlock = { ...record.job.titleBlock, logo: job.titleBlock.logo };
    await workbook.addSheets([designSheet({ ...record.job, titleBlock }, record.stamp)]);
  }

  const differs = Array.isArray(review?.outdated) && review.outdated.length > 0;
  return (
    <section class="ptm-stack" aria-label="Sheet from another version">
      <Notice kind="warning">
        “{sheet}” was made with PTM {version}, and this is {VERSION}.{" "}
        {isNewer(version)
          ? "Update the add-in before you change the sheet: recalculating uses the older functions."
          : "Excel keeps its old results until they are recalculated."}
      </Notice>
      {review && <Findings {...review} />}
      <Buttons>
        <Button busy={action.busy} onClick={() => action.run(recalculate)}>
          Recalculate and compare
        </Button>
        {differs && (
          <Button busy={action.busy} onClick={() => action.run(createFresh)}>
            Create a fresh sheet
          </Button>
        )}
      </Buttons>
      <ActionNotice action={action} />
    </section>
  );
}

/** Shows nothing unless the active design sheet is from another version of the add-in. */
export function VersionNotice({ workbook, designSheet: sheet, job }: ToolProps): JSX.Element | null {
  return workbook && sheet !== undefined ? (
    <SheetNotice key={sheet} workbook={workbook} sheet={sheet} job={job} />
  ) : null;
}
