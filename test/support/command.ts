// Runs a built ptm command as a user would.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

const BUILT = resolve("lib/ptm.js");

export const runPtm = (args: string[], { command = BUILT, cwd = "." } = {}) =>
  spawnSync(process.execPath, [command, ...args], { cwd, encoding: "utf8" });

/** Calls `visit` with the origin that "ptm serve" prints, then stops the server. */
export async function whileServing(visit: (origin: string) => Promise<void>, command = BUILT) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [printed] = await once(server.stdout, "data");
    await visit(String(printed).match(/http:\/\/[^/]+/)[0]);
  } finally {
    server.kill();
  }
}
