import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../e2e/support/command.ts";

const consumer = mkdtempSync(join(tmpdir(), "clutterscope-consumer-"));
const shell = (line) => execSync(line, { cwd: consumer, encoding: "utf8", stdio: "pipe" });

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
  const installed = readdirSync(join(consumer, "node_modules"));
  expect(installed.filter((name) => !name.startsWith("."))).toEqual(["clutterscope"]);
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

test.each([
  ["NodeNext", "NodeNext"],
  ["Bundler", "ESNext"],
])("its types resolve under %s, and catch a wrong key", (resolution, module) => {
  const wrong = join(consumer, "wrong.ts");
  writeFileSync(wrong, 'import { evaluate } from "clutterscope";\nevaluate({ range: 20 });');
  const files = examples.map((_, index) => join(consumer, `example-${index}.js`));
  const program = ts.createProgram([wrong, ...files], {
    strict: true,
    noEmit: true,
    allowJs: true,
    checkJs: true,
    skipDefaultLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind[module],
    moduleResolution: ts.ModuleResolutionKind[resolution],
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
  expect(problems).toEqual([expect.stringContaining("'range' does not exist")]);
});
