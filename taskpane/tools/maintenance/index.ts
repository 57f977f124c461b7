import type { Tool } from "../tool";

export const MAINTENANCE_TOOLS: readonly Tool[] = [];
