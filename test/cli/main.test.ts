// The built command.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { VERSION } from "../../src/version";
import { runPtm, whileServing } from "../support/command";

test("--version prints the version", () => {
  expect(runPtm(["--version"])).toMatchObject({ status: 0, stdout: `${VERSION}\n` });
});

test("--help lists the commands, and each has its own", () => {
  const { status, stdout } = runPtm(["--help"]);
  expect(status).toBe(0);
  for (const name of ["serve", "check", "manifest"]) {
    const own = runPtm([name, "-h"]);
    expect(own).toMatchObject({ status: 0, stdout: expect.stringContaining(`ptm ${name}`) });
    expect(stdout).toContain(own.stdout.trim());
  }
});

test.each([
  [[], "ptm serve [--port N]"],
  [["sreve"], '"sreve" is not a command'],
  [["serve", "--prot", "1"], "Unknown option '--prot'"],
  [["serve", "--port"], "argument missing"],
  [["serve", "--port", "http"], 'from 0 to 65535, not "http"'],
  [["serve", "--port", "65536"], "from 0 to 65535"],
  [["manifest"], "--url is missing"],
  [["manifest", "--url", "http://example.com"], "must start with https://"],
  [
    ["manifest", "--url", "https://example.com", "-o", "no/such/folder/m.xml"],
    "Cannot write no/such/folder/m.xml",
  ],
])("ptm %j exits 2 and says why", (args, reason) => {
  const { status, stdout, stderr } = runPtm(args);
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("manifest writes the same to standard output and to a file", () => {
  const cwd = mkdtempSync(join(tmpdir(), "ptm-manifest-"));
  const args = ["manifest", "--url", "https://example.com/ptm"];
  const { stdout } = runPtm(args, { cwd });
  expect(stdout).toContain('"https://example.com/ptm/taskpane.html"');
  expect(runPtm([...args, "-o", "ours.xml"], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(cwd, "ours.xml"), "utf8")).toBe(stdout);
  rmSync(cwd, { recursive: true });
});

test("serve serves the build, and a second one on its port explains itself", () =>
  whileServing(async (origin) => {
    expect(await (await fetch(`${origin}/functions.js`)).text()).toBe(
      readFileSync("dist/functions.js", "utf8"),
    );
    const { port } = new URL(origin);
    expect(runPtm(["serve", "--port", port])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(new RegExp(`Port ${port} is in use.*--port`)),
    });
  }));
