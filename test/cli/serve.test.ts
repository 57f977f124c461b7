import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { serveFolder } from "../../cli/serve";

const TYPES = {
  "taskpane.html": "text/html;charset=utf-8",
  "functions.js": "text/javascript",
  "functions.json": "application/json",
  "taskpane.css": "text/css",
  "assets/icon-16.png": "image/png",
  "preview/index.html": "text/html;charset=utf-8",
};

const folder = mkdtempSync(join(tmpdir(), "ptm-serve-"));
let server;

beforeAll(async () => {
  for (const file of [...Object.keys(TYPES).map((name) => `dist/${name}`), "dist-other/beside.txt"]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), file);
  }
  symlinkSync(join(folder, "dist-other"), join(folder, "dist", "link"), "junction");
  server = await serveFolder(join(folder, "dist"), 0);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
async function ask(path, options = {}) {
  const { address, port } = server.address();
  const [response] = await once(
    request({ host: address, port, path, agent: false, ...options }).end(),
    "response",
  );
  return { status: response.statusCode, ...response.headers, body: await text(response) };
}

test("listens on loopback only", () => {
  expect(server.address().address).toBe("127.0.0.1");
});

test.each(Object.entries(TYPES))("serves %s as %s, to any origin", async (file, type) => {
  expect(await ask(`/${file}?_host_Info=Excel$Win32`)).toMatchObject({
    status: 200,
    "content-type": type,
    "access-control-allow-origin": "*",
    "cache-control": "no-cache",
    body: `dist/${file}`,
  });
});

test.each(["/", "/preview", "//preview"])("sends %s to the preview", async (path) => {
  const { location } = await ask(path);
  expect(location).toBe("/preview/");
  expect((await ask(location)).body).toBe("dist/preview/index.html");
});

test.each([
  "/../dist-other/beside.txt",
  "/%2e%2e/dist-other/beside.txt",
  "/..%2fdist-other%2fbeside.txt",
  "/..\\dist-other\\beside.txt",
  "/link/beside.txt",
  "/assets/",
  "/missing.js",
  "/%",
  "/functions.js%00",
])("has nothing at %s", async (path) => {
  expect((await ask(path)).status).toBe(404);
});

test("only reads, and survives a range that runs backward", async () => {
  expect((await ask("/functions.js", { method: "PUT" })).status).toBe(405);
  expect((await ask("/functions.js", { headers: { range: "bytes=5-2" } })).body).toBe("dist/functions.js");
});

test("says when there is no build", async () => {
  await expect(serveFolder(join(folder, "absent"), 0)).rejects.toThrow("npm run build");
});
