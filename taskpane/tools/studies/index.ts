import type { Tool } from "../tool";
import { CheckPage } from "./check-page";
import { SpanPage } from "./span-page";
import { TablePage } from "./table-page";

export const STUDY_TOOLS: readonly Tool[] = [
  {
    id: "table",
    title: "Parametric table",
    summary: "Any result over one or two inputs, with a chart, live from a design sheet.",
    Page: TablePage,
  },
  {
    id: "span-table",
    title: "Span table",
    summary: "The greatest tendon spacing by height and wind.",
    Page: SpanPage,
  },
  {
    id: "check-block",
    title: "Check block",
    summary: "A whole design in one formula, for your own template.",
    Page: CheckPage,
  },
];
