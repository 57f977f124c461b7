// The package as a user installs it, outside the checkout. It needs git and the npm registry.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { name } from "../../package.json";
import { VERSION } from "../../src/version";
import { runPtm, whileServing } from "../support/command";
import { manifestUrls } from "../support/manifest";

const INSTALL_TIMEOUT = 900_000;
const scratch = mkdtempSync(join(tmpdir(), "ptm-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

// "npm run" puts the checkout's tools on the path, where they would hide a missing dependency.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const shell = (command, cwd) =>
  execSync(command, { cwd, env: { ...process.env, PATH }, encoding: "utf8", stdio: "pipe" }).trim();

function packed() {
  shell(`npm pack --pack-destination "${scratch}"`, ".");
  return join(scratch, `${name}-${VERSION}.tgz`);
}

/** A repository of the files as they are now, committed or not. */
function repository() {
  const folder = join(scratch, "repository");
  const isSource = (path) => !/^(\.git|\.cache|node_modules|dist|lib)$/.test(relative(".", path));
  cpSync(".", folder, { recursive: true, filter: isSource });
  shell(
    "git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Test",
    folder,
  );
  return `git+${pathToFileURL(folder)}`;
}

// The least of the spacing, 56 in, and six nominal thicknesses is 48 in.
const USE = `console.log(ptm("BEFF", 56, 8), calculate(WALL, { h: quantity("12 ft") }, "US").verdict);`;
const NAMES = "{ calculate, ptm, quantity, WALL }";

describe.each([
  ["pack", packed],
  ["git", repository],
])("installed from %s", (route, source) => {
  const cwd = join(scratch, route);
  const command = join(cwd, "node_modules", name, "lib", "ptm.js");
  const write = (file, text) => writeFileSync(join(cwd, file), text);

  beforeAll(() => {
    mkdirSync(cwd);
    write("package.json", "{}");
    shell(`npm install --no-audit --no-fund "${source()}"`, cwd);
  }, INSTALL_TIMEOUT);

  test("ptm is a command, and no build tool came with it", () => {
    expect(shell("npx --no -- ptm --version", cwd)).toBe(VERSION);
    const tools = ["webpack", "typescript", "tsx", "jest", "@swc", "@univerjs", "@microsoft"];
    expect(tools.filter((tool) => existsSync(join(cwd, "node_modules", tool)))).toEqual([]);
  });

  test("ptm serve serves the preview, and every file that ptm manifest names", () =>
    whileServing(async (origin) => {
      const { stdout } = runPtm(["manifest", "--url", "https://example.com"], { command, cwd });
      const files = [...manifestUrls(stdout).map((url) => new URL(url).pathname), "/preview/preview.js"];
      expect(files).toContain("/functions.json");
      for (const file of files) {
        expect([file, (await fetch(origin + file, { method: "HEAD" })).status]).toEqual([file, 200]);
      }
      expect(await (await fetch(origin)).text()).toContain("<title>PTM preview</title>");
    }, command));

  test("ptm check checks a schedule, and writes a workbook with its sketches", () => {
    write("walls.csv", "Mark,Height (ft),Wind (psf)\nW1,12,15\nW2,12,150\n");
    const { status, stdout } = runPtm(["check", "walls.csv", "--json", "-o", "walls.xlsx"], { command, cwd });
    expect([status, JSON.parse(stdout).map(({ verdict }) => verdict)]).toEqual([1, ["pass", "fail"]]);
    const parts = unzipSync(readFileSync(join(cwd, "walls.xlsx")));
    expect(strFromU8(parts["xl/workbook.xml"])).toContain("W2");
    expect(Object.keys(parts)).toContainEqual(expect.stringMatching(/\.png$/));
  });

  test("the core works from ESM and from CommonJS", () => {
    write("use.mjs", `import ${NAMES} from "${name}"; ${USE}`);
    write("use.cjs", `const ${NAMES} = require("${name}"); ${USE}`);
    expect([shell("node use.mjs", cwd), shell("node use.cjs", cwd)]).toEqual(["48 pass", "48 pass"]);
  });

  test("the core has types, which refuse a wrong argument", () => {
    const typed = `import ${NAMES} from "${name}"; ${USE}\n// @ts-expect-error\ncalculate(WALL, {}, "furlongs");`;
    write("use.mts", typed);
    write("use.cts", typed);
    const tsc = `node "${resolve("node_modules/typescript/bin/tsc")}" --strict --noEmit --module nodenext`;
    expect(shell(`${tsc} use.mts use.cts || echo failed`, cwd)).toBe("");
  });
});
