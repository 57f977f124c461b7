import type { Tool } from "../tool";

export const RESEARCH_TOOLS: readonly Tool[] = [];
