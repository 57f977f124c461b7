import { InputError } from "../errors";
import { listOr } from "../units/format";

/** A word that formulas test for, followed by other ways in which people write it. */
export type Choice = readonly [word: string, ...aliases: string[]];

/** What is left of a word or label without its case, accents, spaces and punctuation. */
export function bareSpelling(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function wordsOf(choices: readonly Choice[]): string[] {
  return choices.map(([word]) => word);
}

/** Throws an InputError whose message completes the sentence "<what was typed> ...". */
export function readChoice(typed: string | number, choices: readonly Choice[]): string {
  const exact = choices.find(([word]) => word === typed);
  if (exact) return exact[0];
  const spelling = bareSpelling(String(typed));
  const choice = choices.find((names) => names.some((name) => bareSpelling(name) === spelling));
  if (!choice) throw new InputError(`is not allowed: use ${listOr(wordsOf(choices))}`);
  return choice[0];
}
