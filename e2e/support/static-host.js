// The plainest of static hosts: a sub-path, no special headers, and no fallback to index.html.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const SUB_PATH = "/some/project/";
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".txt": "text/plain",
  ".json": "application/json",
};

/** Serves a folder. `stop` also cuts the connections that are open, as a lost network would. */
export async function host(folder, port = 0) {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`${folder} holds no built page. Run "npm run build" first.`);
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = pathname.slice(SUB_PATH.length) || "index.html";
    const body =
      pathname.startsWith(SUB_PATH) && (await readFile(join(folder, file)).catch(() => null));
    if (!body) return response.writeHead(404).end();
    const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type }).end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    stop: () => server.close().closeAllConnections(),
  };
}

if (process.argv[1] === import.meta.filename) {
  const { address } = await host(process.env.E2E_PAGE_DIR, Number(process.env.E2E_PORT ?? 0));
  console.log(`Hosting ${address}`);
}
