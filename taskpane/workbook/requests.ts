/** Some commands for one sheet, with about how many bytes they add to a request. */
export interface Step {
  bytes: number;
  queue(sheet: Excel.Worksheet): void;
}

/** Excel on the web refuses a request of over 5 MB. The rest is room for wrapping and for rough estimates. */
export const REQUEST_BYTES = 3_000_000;

/** A range object and a few commands on it. */
const OVERHEAD = 1000;

export const sizeOf = (data: unknown): number => new TextEncoder().encode(JSON.stringify(data)).length;

/** `data` is whatever large argument the commands carry. */
export function step(queue: Step["queue"], data: unknown = null): Step {
  return { bytes: OVERHEAD + sizeOf(data), queue };
}

/** Queues steps, and sends them only when one more would make the request too large. */
export class Requests {
  private bytes = 0;

  constructor(private readonly context: Excel.RequestContext) {}

  async queue(sheet: Excel.Worksheet, steps: Iterable<Step>): Promise<void> {
    for (const { bytes, queue } of steps) {
      if (this.bytes > 0 && this.bytes + bytes > REQUEST_BYTES) await this.send();
      this.bytes += bytes;
      queue(sheet);
    }
  }

  async send(): Promise<void> {
    this.bytes = 0;
    await this.context.sync();
  }
}
