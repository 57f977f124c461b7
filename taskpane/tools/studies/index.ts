import type { Tool } from "../tool";

export const STUDY_TOOLS: readonly Tool[] = [];
