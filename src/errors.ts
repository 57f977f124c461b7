/** A fault in what the user gave. Its message is written for them; any other error is a bug of ours. */
export class InputError extends Error {
  override readonly name = "InputError";
}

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

/** Starts the message of a fault with where it lies. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
