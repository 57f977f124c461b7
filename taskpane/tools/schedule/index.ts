import { lazyPage } from "../lazy-page";
import type { Tool } from "../tool";

export const SCHEDULE_TOOLS: readonly Tool[] = [
  {
    id: "schedule",
    title: "Wall schedule",
    summary: "Check a whole table of walls, and write a summary or the full sheet of any wall.",
    Page: lazyPage("SchedulePage"),
  },
];
