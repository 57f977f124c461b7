import { InputError } from "../errors";

/** What `read` gives; or undefined if it throws an InputError, whose message is then added to `problems`. */
export function attempt<T>(read: () => T, problems: string[] = []): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(error.message);
    return undefined;
  }
}
