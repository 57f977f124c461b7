// A stand-in for desktop Excel, beneath the real office.js.
import { CustomFunctionsHost } from "./custom-functions";
import { runBatch } from "./protocol";

export class ExcelHost {
  /** Delivers events to the page. Whoever boots the page sets it. */
  send: (messages: unknown[]) => void = () => {};
  readonly functions = new CustomFunctionsHost((messages) => this.send(messages));

  async answer(request: string): Promise<string> {
    const root = { CustomFunctions: this.functions };
    return JSON.stringify(await runBatch(JSON.parse(request), root, this.functions, () => {}));
  }
}
