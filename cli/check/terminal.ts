// Output that survives a closed pipe, as in `ptm check walls.csv | head`.
import { formatNumber } from "../../src/units/format";

const CHUNK = 65_536;

/** Stops quietly once nobody is reading. */
export async function print(stream: NodeJS.WriteStream, lines: Iterable<string>): Promise<void> {
  // A failed write also raises an event, which would end the process.
  if (stream.listenerCount("error") === 0) stream.on("error", () => undefined);
  const send = (text: string): Promise<boolean> =>
    new Promise((done) => stream.write(text, (error) => done(!error)));
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHUNK) continue;
    if (!(await send(text))) return;
    text = "";
  }
  if (text) await send(text);
}

const QUIET_MS = 1000;

/** Says how far the work is, once a second, so that a short run says nothing. */
export function progress(doing: string, total: number): (done: number) => Promise<void> {
  let last = Date.now();
  return async (done) => {
    if (Date.now() - last < QUIET_MS) return;
    last = Date.now();
    await print(process.stderr, [`${doing}: ${formatNumber(done, 9)} of ${formatNumber(total, 9)}`]);
  };
}
