import { expect, test } from "vitest";
import { takeTurns } from "./take-turns.ts";

test("studies advance round by round, within the workers, and past a failure", async () => {
  const started = [];
  let running = 0;
  let most = 0;
  async function run(name) {
    started.push(name);
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve));
    running--;
    if (name === "b") throw new Error("failed");
  }
  const shared = takeTurns({ width: 2, run }, 4);
  async function study(name) {
    for (let round = 0; round < 3; round++) await shared.run(name);
  }

  await Promise.allSettled(["a", "b", "c", "d"].map(study));
  expect(started.join("")).toBe("abcdacdacd");
  expect(most).toBe(2);
});
