import { once } from "node:events";
import { existsSync, realpathSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join, sep } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { InputError } from "../src/errors";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = "4020";

export const SERVE_USAGE = `ptm serve [--port N]
  Serves the add-in and its preview to this computer only.
  --port N  the port, ${DEFAULT_PORT} by default; 0 takes any free one`;

/** The file or folder that a URL path names, if it lies within `root` once links are followed. */
function locate(root: string, path: string): string | undefined {
  try {
    const found = realpathSync(join(root, decodeURI(path)));
    return found.startsWith(root + sep) ? found : undefined;
  } catch {
    return undefined;
  }
}

function siteServer(root: string): Server {
  const sendFile = sirv(root, { dev: true, etag: true });
  return createServer((request, response) => {
    const path = (request.url ?? "/").replace(/\?.*/, "").replace(/^\/+/, "/");
    const found = locate(root, path);
    // Excel fetches functions.json from another origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");
    // sirv throws on a reversed range, and no file here needs sending in parts.
    delete request.headers.range;

    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else if (path === "/") {
      response.writeHead(302, { Location: "/preview/" }).end();
    } else if (!found) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    } else if (statSync(found).isDirectory() && !path.endsWith("/")) {
      // A page's relative addresses need the final slash.
      response.writeHead(302, { Location: `${path}/` }).end();
    } else {
      sendFile(request, response);
    }
  });
}

export async function serveFolder(folder: string, port: number): Promise<Server> {
  if (!existsSync(folder)) throw new InputError(`There is no build in ${folder}. Run "npm run build" first.`);
  const server = siteServer(realpathSync(folder));
  await once(server.listen(port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
    const why =
      error.code === "EADDRINUSE" ? "is in use by another program" : `cannot be used (${error.code})`;
    throw new InputError(`Port ${port} ${why}. Choose another with --port N, or any free one with --port 0.`);
  });
  return server;
}

export async function serve(args: string[]): Promise<number> {
  const { port = DEFAULT_PORT } = parseArgs({ args, options: { port: { type: "string" } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  const server = await serveFolder(join(__dirname, "..", "dist"), Number(port));
  const origin = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  console.log(`Preview: ${origin}/preview/\nAdd-in:  ${origin}/taskpane.html\nPress Ctrl+C to stop.`);
  await once(server, "close");
  return 0;
}
