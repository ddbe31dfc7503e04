import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, say, stop } from "./run.js";

function readJson(path) {
  const file = join(ROOT, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

export function checkNodeVersion() {
  const oldest = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    stop(`Clutterscope needs Node ${oldest} or later, and this is Node ${process.versions.node}.`);
  }
}

function matchesLockFile() {
  // npm records here what it has installed.
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

export async function ensureInstalled() {
  if (matchesLockFile()) return;
  say("Installing packages…");
  // No dependency needs its install script, and our own `prepare` would build too early.
  const installed = await run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  if (!installed) stop("The packages could not be installed.");
}
