import { execSync, spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ROOT, serve } from "../../e2e/support/command.ts";

const consumer = mkdtempSync(join(tmpdir(), "clutterscope-consumer-"));
const installed = join(consumer, "node_modules/clutterscope");
const shell = (line) => execSync(line, { cwd: consumer, encoding: "utf8", stdio: "pipe" });

const LINKED = join("node_modules", ".bin", "clutterscope");
const SCENE = {
  sizeM: 3,
  scatterers: [{ x: 0.6, y: 0, radiusM: 0.2, permittivity: "conductor" }],
  probes: [[1, 0]],
};

const manual = readFileSync(join(ROOT, "docs/interface/library.md"), "utf8");
const examples = [...manual.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

beforeAll(() => {
  writeFileSync(join(consumer, "package.json"), '{"type": "module"}');
  const tarball = shell(`npm pack --ignore-scripts --silent "${ROOT}"`).trim();
  shell(`npm install --offline --no-audit --no-fund ./${tarball}`);
  for (const [index, code] of examples.entries()) {
    writeFileSync(join(consumer, `example-${index}.js`), code);
  }
});
afterAll(() => rmSync(consumer, { recursive: true }));

test("the tarball installs nothing but itself, and its command runs on threads", () => {
  const packages = readdirSync(join(consumer, "node_modules"));
  expect(packages.filter((name) => !name.startsWith("."))).toEqual(["clutterscope"]);
  const estimate = JSON.parse(shell("npx --offline clutterscope simulate --trials 1000"));
  expect(estimate.trials).toBe(1000);
});

test("each example of the manual prints what its comments say", () => {
  expect(examples.length).toBeGreaterThan(0);
  for (const [index, code] of examples.entries()) {
    const promised = [...code.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => line);
    const printed = shell(`node example-${index}.js`).replace(/\p{Cc}\[\d+m/gu, "");
    expect(printed.trimEnd().split("\n")).toEqual(promised);
  }
});

const PROGRAM = `import { evaluate, field, type ScenarioInput } from "clutterscope";
declare const console: { log(text: string): void };
const scenario: ScenarioInput = { targetRangeM: 20 };
const { probes } = await field(${JSON.stringify(SCENE)});
console.log(JSON.stringify({ pdc: evaluate(scenario).pdc, probes }));
// @ts-expect-error There is no such key.
export const wrong: ScenarioInput = { range: 20 };`;

/** Compiles strictly, checking the package's own types too, and gives the complaints. */
function compile(files, options) {
  const program = ts.createProgram(
    files.map((file) => join(consumer, file)),
    {
      strict: true,
      skipDefaultLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      ...options,
    },
  );
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

test("a program compiles under NodeNext with no DOM or Node types, and agrees with the command", () => {
  writeFileSync(join(consumer, "program.ts"), PROGRAM);
  const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"] };
  expect(compile(["program.ts"], options)).toEqual([]);

  writeFileSync(join(consumer, "scene.json"), JSON.stringify(SCENE));
  const { pdc } = JSON.parse(shell(`${LINKED} eval --set targetRangeM=20`));
  const { probes } = JSON.parse(shell(`${LINKED} field scene.json`));
  expect(pdc).toBeCloseTo(0.7528, 4);
  // The probe is in the cylinder's shadow.
  expect(probes[0]).toBeGreaterThan(0);
  expect(probes[0]).toBeLessThan(0.5);
  expect(JSON.parse(shell("node program.js"))).toEqual({ pdc, probes });
});

test("the manual's examples type-check for a bundler, with the DOM's types", () => {
  const files = examples.map((_, index) => `example-${index}.js`);
  const options = {
    noEmit: true,
    allowJs: true,
    checkJs: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  expect(compile(files, options)).toEqual([]);
});

test("its command serves the page, and every file that the page stores", async () => {
  const { link, stop } = await serve((words, options) =>
    spawn(process.execPath, [join(installed, "dist/lib/cli.js"), ...words], options),
  );
  onTestFinished(stop);
  const textAt = async (path) => {
    const response = await fetch(link + path);
    expect(response.status, path).toBe(200);
    return response.text();
  };

  const [script] = /assets\/[\w-]+\.js/.exec(await textAt(""));
  const list = await textAt("service-worker.js");
  const stored = [...list.matchAll(/"url":"(.+?)"/g)].map(([, path]) => path);
  expect(stored).toEqual(expect.arrayContaining([script, "licences.txt"]));
  for (const path of stored) await textAt(path);
});

test.each([
  ["LICENSE", ["MIT License", "The Clutterscope authors"]],
  ["dist/lib/licences.txt", ["\nsirv ", "\nassemblyscript ", "\n@stdlib/math-base-special-erfcx "]],
  // Only a worker holds kdbush, and only a style sheet names Inter.
  [
    "dist/page/licences.txt",
    ["\nreact ", "\nkdbush ", "\n@fontsource-variable/inter ", "KaTeX fonts"],
  ],
])("%s is shipped, and names what it covers", (file, names) => {
  const text = readFileSync(join(installed, file), "utf8");
  expect(names.filter((name) => !text.includes(name))).toEqual([]);
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
