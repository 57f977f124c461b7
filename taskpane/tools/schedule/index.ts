import type { Tool } from "../tool";
import { SchedulePage } from "./schedule-page";

export const SCHEDULE_TOOLS: readonly Tool[] = [
  {
    id: "schedule",
    title: "Wall schedule",
    summary: "Check a whole table of walls, and write a summary or the full sheet of any wall.",
    Page: SchedulePage,
  },
];
