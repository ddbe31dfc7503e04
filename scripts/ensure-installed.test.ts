import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { satisfies } from "semver";
import { expect, onTestFinished, test } from "vitest";

/** A copy of the set-up scripts, with an npm that installs nothing. */
function project(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "clutterscope-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of ["scripts", "package.json"])
    cpSync(path, join(root, path), { recursive: true });
  const all = {
    "package-lock.json": '{ "packages": {} }',
    "node_modules/vite/index.js": "",
    "bin/npm": "#!/bin/sh\n",
    "bin/npm.cmd": "",
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  }
  return root;
}

/** What the set-up says under a version of Node. */
function setUp(root, version) {
  const script = `
    Object.defineProperty(process.versions, "node", { value: "${version}" });
    const { checkNodeVersion, ensureInstalled } = await import("./scripts/ensure-installed.js");
    checkNodeVersion();
    await ensureInstalled();`;
  const env = { ...process.env, PATH: join(root, "bin") + delimiter + process.env.PATH };
  const options = { cwd: root, env, encoding: "utf8" };
  return spawnSync(process.execPath, ["--input-type=module", "--eval", script], options).stderr;
}

test.each(["20.18.3", "21.7.3", "22.11.0"])("Node %s is refused before any install", (version) => {
  expect(setUp(project(), version)).toBe(
    `Clutterscope needs Node 20.19 or a later 20, or 22.12 or later. This is Node ${version}.\n`,
  );
});

test.each(["20.19.0", "22.12.0", "24.0.0"])("Node %s keeps packages that work", (version) => {
  expect(setUp(project(), version)).toBe("");
});

test("packages are installed again if the bundler cannot load, and after Node changes", () => {
  const root = project({ "node_modules/vite/index.js": 'throw new Error("No native binding");' });
  expect(setUp(root, "22.12.0")).toContain("Installing");
  expect(setUp(root, "22.12.0")).toBe("");
  expect(setUp(root, "24.0.0")).toContain("Installing");
});

test("every locked package accepts Node 20.19, so that npm warns of none", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const refusing = Object.keys(packages).filter(
    (path) => !satisfies("20.19.0", packages[path].engines?.node ?? "*"),
  );
  expect(refusing).toEqual([]);
});

test("with core.autocrlf, source keeps LF and fixtures keep their bytes", () => {
  const files = { "src/a.ts": "a\n", "fixtures/unix.csv": "a\n", "fixtures/windows.csv": "a\r\n" };
  const root = project({ ...files, ".gitattributes": readFileSync(".gitattributes") });
  const git = (...args) =>
    execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd: root });
  git("init", "--quiet");
  git("add", ...Object.keys(files), ".gitattributes");
  git("checkout-index", "--all", "--prefix=clone/");
  for (const [path, text] of Object.entries(files)) {
    expect(readFileSync(join(root, "clone", path), "utf8")).toBe(text);
  }
});
