import { chromium } from "@playwright/test";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { build } from "vite";
import { launchOptions } from "../../scripts/find-browser.js";
import { ROOT } from "../../scripts/run.js";

const VIEWPORT = { width: 1440, height: 900 };

async function serve(folder) {
  const server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}

/** Bundles bench/browser as the product's own page is bundled. */
async function buildBenchPage(outDir) {
  const configFile = join(ROOT, "vite.config.ts");
  const root = join(ROOT, "bench/browser");
  await build({
    configFile,
    root,
    mode: "bench",
    logLevel: "error",
    build: { outDir, emptyOutDir: true },
  });
}

/** Chromium, with the product's page and the benchmark's own. BENCH_PAGE_DIR names another build. */
export async function openBrowser() {
  const pageFolder = process.env.BENCH_PAGE_DIR ?? join(ROOT, "dist/page");
  const scratch = mkdtempSync(join(tmpdir(), "clutterscope-bench-"));
  const [product, bench] = [await serve(pageFolder), await serve(scratch)];
  const { args, ...options } = launchOptions();
  const browser = await chromium.launch({ ...options, args: [...args, "--js-flags=--expose-gc"] });
  let benchBuilt;
  let sharedPage;

  async function open(address) {
    const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: "block" });
    page.on("pageerror", (error) => console.error(error));
    await page.goto(address);
    return page;
  }

  /** A blank page, where `call(module, name, input)` runs an export of bench/browser. */
  async function openBench() {
    await (benchBuilt ??= buildBenchPage(scratch));
    return open(bench.address);
  }

  return {
    browser,
    pageFolder,
    version: browser.version(),
    openBench,
    openProduct: (fragment = "") => open(`${product.address}#${fragment}`),

    /** Runs an export of bench/browser/MODULE.js, in a Web Worker unless `thread` is "page". */
    async inBrowser(module, name, input, { thread = "worker" } = {}) {
      const page = await (sharedPage ??= openBench());
      const entry = thread === "page" ? "call" : "callInWorker";
      return page.evaluate(
        ([entry, ...args]) => window[entry](...args),
        [entry, module, name, input],
      );
    },

    async closePages() {
      sharedPage = undefined;
      for (const context of browser.contexts()) await context.close();
    },

    async close() {
      await browser.close();
      for (const { server } of [product, bench]) server.close();
      rmSync(scratch, { recursive: true });
    },
  };
}
