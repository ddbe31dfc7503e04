import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCommand } from "../../../e2e/support/command.ts";
import { plan } from "../../core/index.ts";

const folder = mkdtempSync(join(tmpdir(), "clutterscope-plan-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SITE = {
  radars: [{ x: 0, y: 0 }],
  zone: {
    line: [
      [2, 0],
      [30, 0],
    ],
  },
  places: [[10, 0]],
};
const input = JSON.stringify(SITE);

test("prints what the library gives, with a survey read by site's flags", async () => {
  const survey = "a,b\n0,1000\n-500,-300\n900,700\n";
  const file = join(folder, "trees.csv");
  writeFileSync(file, survey);
  const flags = ["--survey", file, "--x", "a", "--y", "b", "--units", "cm"];
  const { stdout } = await runCommand(["plan", "-", ...flags], { input });
  const expected = await plan(SITE, {}, { survey, x: "a", y: "b", units: "cm" });
  expect(JSON.parse(stdout)).toEqual(expected);
  expect(expected.places[0].value).toBeLessThan((await plan(SITE)).places[0].value - 0.1);
});

test.each([
  [["--units", "ft"], "needs --survey"],
  [["--survey", "-"], "Only one of"],
  [["--cover", "95"], "at most 1"],
])("%j is refused", async (flags, message) => {
  const { stderr } = await runCommand(["plan", "-", ...flags], { input });
  expect(stderr).toContain(message);
});
