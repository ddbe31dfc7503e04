// The plainest of static hosts: a sub-path, no special headers, and no fallback to index.html.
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
  ".json": "application/json",
};

const folder = process.env.E2E_PAGE_DIR;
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

server.listen(Number(process.env.E2E_PORT ?? 0), "127.0.0.1", () => {
  console.log(`Hosting http://127.0.0.1:${server.address().port}${SUB_PATH}`);
});
