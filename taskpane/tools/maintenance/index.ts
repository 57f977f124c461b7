import { lazyPage } from "../lazy-page";
import type { Tool } from "../tool";

export const MAINTENANCE_TOOLS: readonly Tool[] = [
  {
    id: "repair",
    title: "Repair",
    summary: "Mends PTM formulas that are stuck on #NAME?.",
    Page: lazyPage("RepairPage"),
  },
  {
    id: "self-test",
    title: "Self-test",
    summary: "Shows whether PTM gives the right numbers in this Excel.",
    Page: lazyPage("SelfTestPage"),
  },
];
