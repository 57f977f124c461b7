import type { Tool } from "../tool";
import { RepairPage } from "./repair-page";
import { SelfTestPage } from "./self-test-page";

export const MAINTENANCE_TOOLS: readonly Tool[] = [
  {
    id: "repair",
    title: "Repair",
    summary: "Mends PTM formulas that are stuck on #NAME?.",
    Page: RepairPage,
  },
  {
    id: "self-test",
    title: "Self-test",
    summary: "Shows whether PTM gives the right numbers in this Excel.",
    Page: SelfTestPage,
  },
];
