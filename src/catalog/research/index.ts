import type { PtmFunction } from "../definition";

export const RESEARCH_FUNCTIONS: readonly PtmFunction[] = [];
