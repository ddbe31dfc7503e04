import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { checkWholeNumber } from "../../core/scenario/check-value.ts";
import { numberFlag, usageError } from "../arguments.ts";
import type { Command } from "../command.ts";
import { print, report } from "../output.ts";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 4173;
const ANY_FREE_PORT = 0;

const PORT_PROBLEMS: Record<string, string> = {
  EADDRINUSE: "is in use by another program",
  EACCES: "is closed to this user",
};

/** A policy in the page's own text does not reach its workers, so it is sent as a header too. */
function headersFor(page: string): Map<string, string> {
  const policy = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(page)?.[1];
  if (policy === undefined) throw new Error(`The built page is damaged. Run "npm run build".`);
  return new Map([
    ["Content-Security-Policy", policy],
    ["X-Content-Type-Options", "nosniff"],
    ["Referrer-Policy", "no-referrer"],
  ]);
}

function createPageServer() {
  const folder = join(import.meta.dirname, "..", "page");
  const page = join(folder, "index.html");
  if (!existsSync(page)) {
    throw new Error(`The page has not been built. Run "npm run build" first.`);
  }
  const headers = headersFor(readFileSync(page, "utf8"));
  // `dev` looks each file up when it is asked for, so a rebuild under a running server is safe.
  const serveFile = sirv(folder, { dev: true, etag: true });
  return createServer((request, response) => {
    response.setHeaders(headers);
    if (request.method === "GET" || request.method === "HEAD") serveFile(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
}

async function listen(chosenPort: number | undefined): Promise<AddressInfo> {
  const server = createPageServer();
  const port = chosenPort ?? DEFAULT_PORT;
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const problem = PORT_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ""];
    if (!problem) throw error;
    if (chosenPort !== undefined) {
      throw usageError(`Port ${port} ${problem}. Choose another, or --port 0 for any free one.`);
    }
    report(`Port ${port} ${problem}, so the page is on another.`);
    await once(server.listen(ANY_FREE_PORT, LOOPBACK), "listening");
  }
  return server.address() as AddressInfo;
}

export const serveCommand: Command = {
  summary: "Serves the page to this machine and prints its link. This is the default.",
  operands: [],
  flags: {
    port: {
      value: "N",
      help: `0 is any free port. The default is ${DEFAULT_PORT}, if it is free.`,
    },
  },
  example: "--port 9000",

  async run(call) {
    const typed = numberFlag(call, "port");
    const chosenPort = typed === undefined ? typed : checkWholeNumber("port", typed, 0, 65_535);
    const { address, port } = await listen(chosenPort);
    print(`Clutterscope is running at http://${address}:${port}/\nPress Ctrl+C to stop it.`);
  },
};
