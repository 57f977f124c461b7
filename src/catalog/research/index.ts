// The methods of the research literature, and their record against tests.
import type { PtmFunction } from "../definition";
import { BOND_REDUCTION_FUNCTIONS } from "./bond-reduction";
import { COMPARISON_FUNCTIONS } from "./comparison";
import { COMPRESSION_FUNCTIONS } from "./compression";
import { CYCLE_FUNCTIONS } from "./cycles";
import { HOLLOW_FUNCTIONS } from "./hollow";
import { STOREY_BOUND } from "./storeys";
import { TENDON_STRESS_FUNCTIONS } from "./tendon-stress";

export const RESEARCH_FUNCTIONS: readonly PtmFunction[] = [
  ...TENDON_STRESS_FUNCTIONS,
  ...BOND_REDUCTION_FUNCTIONS,
  STOREY_BOUND,
  ...HOLLOW_FUNCTIONS,
  ...COMPARISON_FUNCTIONS,
  ...COMPRESSION_FUNCTIONS,
  ...CYCLE_FUNCTIONS,
];
