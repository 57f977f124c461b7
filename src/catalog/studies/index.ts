import type { PtmFunction } from "../definition";

export const STUDY_FUNCTIONS: readonly PtmFunction[] = [];
