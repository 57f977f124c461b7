// The manifest against the build, and against Microsoft's "Configure your Office Add-in to use a shared runtime".
import { existsSync, readFileSync } from "node:fs";
import { DEVELOPMENT } from "../../cli/manifest-for-host";
import lock from "../../package-lock.json";
import { config, version } from "../../package.json";
import { VERSION } from "../../src/version";
import { manifestElements, manifestUrls } from "../support/manifest";
import { EXCEL_API_LEVEL } from "../support/office";

const xml = readFileSync("dist/manifest.xml", "utf8");
const elements = manifestElements(xml);
const all = (tag) => elements.filter((element) => element.tag === tag);
const within = (parent) => elements.filter((element) => element.parent === parent);
const resource = ({ resid }: any) => elements.find(({ id }) => id === resid)?.DefaultValue;
const built = (url) => url.replace(DEVELOPMENT.url, "dist/");

test("the core, the package and the manifest have one version", () => {
  expect([version, lock.version, all("Version")[0].text]).toEqual([VERSION, VERSION, `${VERSION}.0`]);
});

test("it has the development identity, at the development server's address", () => {
  expect([all("Id")[0].text, all("DisplayName")[0].DefaultValue]).toEqual([DEVELOPMENT.id, DEVELOPMENT.name]);
  expect(DEVELOPMENT.url).toBe(`https://localhost:${config.dev_server_port}/`);
});

test("every resid names one resource, and every resource is used and within its length", () => {
  const limits = { "bt:Images": 2048, "bt:Urls": 2048, "bt:ShortStrings": 125, "bt:LongStrings": 250 };
  const resources = Object.keys(limits).flatMap(within);
  const used = new Set(elements.flatMap(({ resid }) => resid ?? []));
  expect(resources.map(({ id }) => id).sort()).toEqual([...used].sort());
  for (const { id, parent, DefaultValue } of resources) {
    expect(id.length).toBeLessThanOrEqual(32);
    expect(DefaultValue.length).toBeLessThanOrEqual(limits[parent]);
  }
});

test("every address is a file of the build", () => {
  expect(manifestUrls(xml)).not.toEqual([]);
  expect(manifestUrls(xml).filter((url) => !existsSync(built(url)))).toEqual([]);
});

test("every icon is a PNG of the size that it is used at", () => {
  const icons = [
    [all("IconUrl")[0].DefaultValue, 32],
    [all("HighResolutionIconUrl")[0].DefaultValue, 64],
    ...within("Icon").map((image) => [resource(image), Number(image.size)]),
  ];
  for (const [url, size] of icons) {
    const png = readFileSync(built(url));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      size,
      size,
    ]);
  }
});

test("one long-lived page serves the functions, the ribbon and the pane", () => {
  const users = [all("Runtime"), within("Page"), all("FunctionFile"), within("Action")].flat();
  expect(users.map(({ resid }) => resid)).toEqual(Array(4).fill("Pane.Url"));
  expect(users[0].lifetime).toBe("long");
  expect([users[0], ...within("Script"), ...within("Metadata")].map(resource).map(built)).toEqual([
    "dist/taskpane.html",
    "dist/functions.js",
    "dist/functions.json",
  ]);
  expect(resource(all("Namespace")[0])).toBe("PTM");
});

test("it asks for the API level that the tests hold the add-in to, and no more", () => {
  expect(all("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    "SharedRuntime 1.1",
    `ExcelApi ${EXCEL_API_LEVEL}`,
  ]);
});
