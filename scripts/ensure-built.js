import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { ROOT, runScripts, say, stop } from "./run.js";

const SOURCE_FOLDERS = ["src", "workers", "public", "scripts"];
const SOURCE_AT_ROOT = /\.(html|json|ts)$|^LICENSE$/;
const NOT_SOURCE = /\bgenerated\b|\.test\.ts$/;
const COMMAND = "dist/lib/cli.js";
const PRODUCTS = [COMMAND, "dist/page/index.html", "dist/types/index.d.ts"];
const STAMP = join(ROOT, "dist/source-hash");

function filesUnder(folder) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => !NOT_SOURCE.test(path) && statSync(join(ROOT, path)).isFile());
}

function hashOfSource() {
  const atRoot = readdirSync(ROOT).filter((name) => SOURCE_AT_ROOT.test(name));
  const hash = createHash("sha256");
  for (const path of [...atRoot, ...SOURCE_FOLDERS.flatMap(filesUnder)].sort()) {
    hash.update(path).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest("hex");
}

export async function build() {
  say("Building…");
  const hash = hashOfSource();
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  for (const stage of [["build:kernel"], ["build:page", "build:types", "build:library"]]) {
    if ((await runScripts(stage)).length > 0) stop("The build failed.");
  }
  // npm marks the command as executable only when it first links it, not after a rebuild.
  chmodSync(join(ROOT, COMMAND), 0o755);
  writeFileSync(STAMP, hash);
}

/** Builds, unless `dist` was built from the source as it stands. */
export async function ensureBuilt() {
  const complete = existsSync(STAMP) && PRODUCTS.every((path) => existsSync(join(ROOT, path)));
  if (!complete || readFileSync(STAMP, "utf8") !== hashOfSource()) await build();
}
