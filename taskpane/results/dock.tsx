// The foot of the design page. It stays in sight while the form scrolls.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assessment } from "../form/fields";
import { type CreateProps, CreateSheet } from "./create-sheet";
import { NO_RESULT } from "./result-tables";
import { Verdict } from "./verdict";
import { Checks, Sketch, Warnings } from "./views";

const VIEWS = { Checks, Sketch, Warnings };
type ViewName = keyof typeof VIEWS;

interface Props extends CreateProps {
  assessment: Assessment;
  showError(): void;
}

export function Dock({ assessment: { job, outcome }, showError, ...create }: Props): JSX.Element {
  const [open, setOpen] = useState<ViewName | undefined>("Checks");
  const result = outcome.verdict === "invalid" ? undefined : outcome;
  const warnings = result?.warnings.length ?? 0;
  const View = open && VIEWS[open];
  return (
    <section class="ptm-dock" aria-label="Result">
      <div class="ptm-tabs">
        {(Object.keys(VIEWS) as ViewName[]).map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === open}
            onClick={() => setOpen(name === open ? undefined : name)}
          >
            {name} {name === "Warnings" && warnings > 0 && <span class="ptm-badge">{warnings}</span>}
          </button>
        ))}
        <button
          type="button"
          class="ptm-collapse"
          data-open={Boolean(open)}
          aria-label={open ? "Collapse the results" : "Expand the results"}
          onClick={() => setOpen(open ? undefined : "Checks")}
        />
      </div>
      {View && (
        <div class="ptm-view" data-view={open} role="group" aria-label={open} tabIndex={0}>
          {result ? <View job={job} result={result} /> : <p class="ptm-hint">{NO_RESULT}</p>}
        </div>
      )}
      <Verdict outcome={outcome} showError={showError} />
      <CreateSheet {...create} job={job} isValid={result !== undefined} />
    </section>
  );
}
