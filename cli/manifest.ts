import { writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
// Bundled, because "ptm manifest > manifest.xml" empties that file before the command starts.
import development from "../manifest.xml";
import { InputError } from "../src/errors";
import { manifestForHost } from "./manifest-for-host";

export const MANIFEST_USAGE = `ptm manifest --url HTTPS_URL [-o FILE]
  Writes the manifest for a copy of dist/ on your own host.
  --url HTTPS_URL    the folder that holds taskpane.html, such as https://example.com/ptm
  -o, --output FILE  write to FILE instead of standard output`;

export async function manifest(args: string[]): Promise<number> {
  const { url, output } = parseArgs({
    args,
    options: { url: { type: "string" }, output: { type: "string", short: "o" } },
  }).values;
  if (url === undefined) throw new InputError("--url is missing. Example: --url https://example.com/ptm");

  const text = manifestForHost(development, url);
  if (output === undefined) process.stdout.write(text);
  else {
    await writeFile(output, text).catch((error: Error) => {
      throw new InputError(`Cannot write ${output}: ${error.message}`);
    });
  }
  return 0;
}
