import { InputError } from "../../src/errors";

/** What `read` gives, or undefined if it finds fault with its input. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
