// Excel's side of the custom functions runtime: it sends invocations and collects their results.

/** A value, or Excel's error code with the message that the cell would show. */
export type Answer = { value?: any; errorCode?: number | string; message?: string };

const [CUSTOM_FUNCTIONS, INVOCATION] = [1, 1000];

export class CustomFunctionsHost {
  readonly ready: Promise<void>;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private nextId = 1;
  private becomeReady;

  constructor(private readonly send: (messages: unknown[]) => void) {
    this.ready = new Promise((resolve) => (this.becomeReady = resolve));
  }

  /** One message for all the calls, as when Excel recalculates many cells. */
  invokeAll(functionName: string, calls: readonly unknown[][]): Promise<Answer[]> {
    const messages = [];
    const answers = calls.map((parameterValues) => {
      const invocationId = this.nextId++;
      const body = JSON.stringify({ invocationId, functionName, parameterValues, flags: 0 });
      messages.push([CUSTOM_FUNCTIONS, INVOCATION, "", body, "", false]);
      return new Promise<Answer>((resolve) => this.waiting.set(invocationId, resolve));
    });
    this.send(messages);
    return Promise.all(answers);
  }

  NotifyActionHandlerReady() {}

  _GetEnabledFeatures() {
    return [];
  }

  _SetOsfControlContainerReadyForCustomFunctions() {
    this.becomeReady();
  }

  SetInvocationArrayResults(results) {
    for (const [id, succeeded, value, errorCode] of results) {
      this.waiting.get(id)(succeeded ? { value } : { errorCode, message: value });
      this.waiting.delete(id);
    }
  }
}
