import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { limitRow } from "../harness/report.js";

/** Counts every script that the page and its workers fetch until the whole first view is at rest. */
export default async function download({ openProduct, pageFolder }) {
  const page = await openProduct();
  const scripts = new Set();
  page.context().on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith(".js")) scripts.add(pathname);
  });
  await page.reload();
  await page.waitForSelector('[data-result="simulatedPdc"][aria-busy="false"]');

  const sizes = [...scripts].map((path) => gzipSync(readFileSync(join(pageFolder, path))).length);
  const kilobytes = sizes.reduce((sum, size) => sum + size, 0) / 1000;
  const detail = `${scripts.size} files, the workers' included`;
  return [
    limitRow("Script for the first view, gzipped", kilobytes, { limit: 300, unit: "kB", detail }),
  ];
}
