/** A fault in what the user gave. Its message is written for them; any other error is a bug of ours. */
export class InputError extends Error {
  override readonly name = "InputError";
}
