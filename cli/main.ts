// The ptm command.
import { InputError } from "../src/errors";
import { VERSION } from "../src/version";
import { check, CHECK_USAGE } from "./check";
import { manifest, MANIFEST_USAGE } from "./manifest";
import { serve, SERVE_USAGE } from "./serve";

/** Exit code 1 is kept for a wall that fails. */
const NOT_DONE = 2;

const COMMANDS = new Map([
  ["serve", { run: serve, usage: SERVE_USAGE }],
  ["check", { run: check, usage: CHECK_USAGE }],
  ["manifest", { run: manifest, usage: MANIFEST_USAGE }],
]);

const USAGE = [
  `PTM ${VERSION}: post-tensioned masonry design`,
  ...[...COMMANDS.values()].map(({ usage }) => usage.trim()),
  "ptm --help\nptm --version",
].join("\n\n");

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

function print(text: string): number {
  console.log(text);
  return 0;
}

function refuse(text: string): number {
  console.error(text);
  return NOT_DONE;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) return refuse(USAGE);
  if (name === "help" || isHelp(name)) return print(USAGE);
  if (name === "--version" || name === "-v") return print(VERSION);
  const command = COMMANDS.get(name);
  if (!command) return refuse(`ptm: "${name}" is not a command.\n\n${USAGE}`);
  if (args.some(isHelp)) return print(command.usage);

  try {
    return await command.run(args);
  } catch (error) {
    const { code, message, stack } = error as NodeJS.ErrnoException;
    if (String(code).startsWith("ERR_PARSE_ARGS"))
      return refuse(`ptm ${name}: ${message}\n\n${command.usage}`);
    return refuse(`ptm ${name}: ${error instanceof InputError ? message : stack}`);
  }
}

// A reader such as "head" may close the pipe early. That is no fault, and the exit code still gives the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exit(refuse(`ptm: Cannot write the output: ${error.message}`));
});

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
