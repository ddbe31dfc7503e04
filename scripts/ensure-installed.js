import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, say, stop } from "./run.js";

// npm picks native packages by platform, and silently skips those that ask for another Node.
const INSTALLER = `Node ${process.versions.node} on ${process.platform}-${process.arch}`;
const STAMP = join(ROOT, "node_modules/.installed-by");

function readJson(path) {
  const file = join(ROOT, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** Whether this Node is in one part of a range, such as `^20.19` or `>=22.12`. */
function isNodeIn(part) {
  const [, operator, oldest, major] = /^(\^|>=)((\d+)[\d.]*)$/.exec(part);
  const { node } = process.versions;
  const isNewEnough = node.localeCompare(oldest, "en", { numeric: true }) >= 0;
  return isNewEnough && (operator === ">=" || node.startsWith(`${major}.`));
}

export function checkNodeVersion() {
  const parts = readJson("package.json").engines.node.split(" || ");
  if (parts.some(isNodeIn)) return;
  const needed = parts.map((part) =>
    part.replace(/^\^((\d+).*)/, "$1 or a later $2").replace(/^>=(.*)/, "$1 or later"),
  );
  stop(`Clutterscope needs Node ${needed.join(", or ")}. This is Node ${process.versions.node}.`);
}

function matchesLockFile() {
  // npm records here what it has installed.
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/** Packages that were installed by hand have no stamp, so the bundler's native part is tried. */
function suitsThisNode() {
  if (existsSync(STAMP)) return readFileSync(STAMP, "utf8") === INSTALLER;
  // In a process of its own, since Windows cannot delete a library that is loaded.
  const script = ["--input-type=module", "--eval", 'import "vite"'];
  return spawnSync(process.execPath, script, { cwd: ROOT }).status === 0;
}

export async function ensureInstalled() {
  if (matchesLockFile() && suitsThisNode()) return;
  say("Installing packages…");
  // No dependency needs its install script, and our own `prepare` would build too early.
  const installed = await run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  if (!installed) stop("The packages could not be installed.");
  writeFileSync(STAMP, INSTALLER);
}
