// "npm version" runs this to carry the new version into the manifest and the core.
import { readFileSync, writeFileSync } from "node:fs";
import { version } from "../package.json";

function replaceIn(file: string, pattern: RegExp, text: string): void {
  writeFileSync(file, readFileSync(file, "utf8").replace(pattern, text));
}

if (!/^\d+\.\d+\.\d+$/.test(version))
  throw new Error(`A manifest takes only numbers as its version, not ${version}`);
replaceIn("manifest.xml", /<Version>.*<\/Version>/, `<Version>${version}.0</Version>`);
replaceIn("src/version.ts", /VERSION = ".*"/, `VERSION = "${version}"`);
