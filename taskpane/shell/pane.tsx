import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Job } from "../../src/designs/design";
import { WALL } from "../../src/designs/wall/wall";
import { MAINTENANCE_TOOLS } from "../tools/maintenance";
import { RESEARCH_TOOLS } from "../tools/research";
import { SCHEDULE_TOOLS } from "../tools/schedule";
import { STUDY_TOOLS } from "../tools/studies";
import type { PaneHost } from "./host";

const TOOLS = [...STUDY_TOOLS, ...SCHEDULE_TOOLS, ...RESEARCH_TOOLS, ...MAINTENANCE_TOOLS];

export function Pane({ host }: { host: PaneHost }): JSX.Element {
  const [job, loadJob] = useState<Job>({ design: WALL, inputs: {}, system: "US", titleBlock: {} });
  const [page, setPage] = useState("design");
  const tool = TOOLS.find(({ id }) => id === page);
  return (
    <div class="ptm">
      <select
        aria-label="Page"
        name="page"
        value={page}
        onChange={(event) => setPage(event.currentTarget.value)}
      >
        <option value="design">Design</option>
        {TOOLS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <main class="ptm-page ptm-stack">
        {tool && (
          <tool.Page
            workbook={host.workbook}
            job={job}
            sheetOptions={{ style: "ptm", paper: "Letter" }}
            loadJob={loadJob}
          />
        )}
      </main>
    </div>
  );
}
