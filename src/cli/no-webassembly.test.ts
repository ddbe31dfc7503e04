import { expect, test } from "vitest";
import { outcomeOf, startCommand } from "../../e2e/support/command.ts";

// Without its compilers, Node has no WebAssembly.
const env = { ...process.env, NODE_OPTIONS: "--jitless" };
const run = (words) => outcomeOf(startCommand(words, { env }));

test("without WebAssembly, a wave command says why it is off, and the rest works", async () => {
  const [waves, formula] = await Promise.all([run(["fullwave", "--scenes", "2"]), run(["eval"])]);
  expect(waves.code).toBe(2);
  expect(waves.stderr).toContain("needs WebAssembly with SIMD");
  expect(JSON.parse(formula.stdout).pdc).toBeCloseTo(0.868172, 6);
});
