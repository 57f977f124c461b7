// How each input of a design stands in the form, given the outcome of its job.
import type { Job } from "../../src/designs/design";
import type { Outcome, Result } from "../../src/designs/outcome";
import { evaluate } from "../../src/equations/equation";
import { namesIn, parse } from "../../src/equations/expression";
import { defaultOf, type Input, isAutomatic } from "../../src/inputs/input";
import { isSameValue, textOf, type Value } from "./entry";
import type { Form } from "./form";

export interface FieldState {
  input: Input;
  text: string;
  value: Value;
  error?: string;
  isShown: boolean;
  /** What an automatic input would be. Unknown while the job is invalid. */
  automatic?: number;
  /** Typed over its automatic value, or away from its default. */
  isChanged: boolean;
}

export interface Assessment {
  job: Job;
  outcome: Outcome;
  /** The latest valid result of this design. */
  lastResult: Result;
}

/** An input at fault stands at its last valid value, so that fields do not come and go in the midst of typing. */
function usesWhileInvalid(
  when: string,
  { job, lastResult }: Assessment,
  faulty: Set<string | undefined>,
): boolean {
  const valueNow = (key: string): Value => (faulty.has(key) ? undefined : job.inputs[key]);
  const values = namesIn(parse(when)).map((key) => [key, valueNow(key) ?? lastResult.value(key) ?? NaN]);
  return evaluate({ formula: when }, Object.fromEntries(values)) !== 0;
}

export function fieldState(input: Input, form: Form, assessment: Assessment): FieldState {
  const { job, outcome } = assessment;
  const { key, when } = input;
  const value = job.inputs[key];
  const field = {
    input,
    text: textOf(input, form.drafts[job.design.id]?.[key], job.system),
    value,
    isChanged: !isSameValue(value, defaultOf(input)),
  };
  if (outcome.verdict !== "invalid")
    return {
      ...field,
      isShown: outcome.uses(key),
      automatic: isAutomatic(input) ? outcome.automatic(key) : undefined,
    };

  const error = outcome.problems.find((problem) => problem.input === key)?.message;
  const faulty = new Set(outcome.problems.map((problem) => problem.input));
  // Even an input that is not used makes the job invalid, so one at fault is always shown.
  return {
    ...field,
    error,
    isShown: error !== undefined || !when || usesWhileInvalid(when, assessment, faulty),
  };
}
