import { expect, test } from "vitest";
import { createStepClock } from "./live-field-clock.ts";

const STEP_S = 7e-11;

function stepsInTenSeconds(framesPerSecond, speed) {
  const clock = createStepClock();
  let steps = 0;
  for (let frame = 0; frame <= 10 * framesPerSecond; frame++)
    steps += clock.stepsDue((1000 * frame) / framesPerSecond, speed, STEP_S);
  return steps;
}

test.each([15, 60, 144])("a second shows 6 ns times the speed at %d frames a second", (rate) => {
  expect(stepsInTenSeconds(rate, 1)).toBe(Math.floor(60e-9 / STEP_S));
  expect(stepsInTenSeconds(rate, 0.1)).toBe(Math.floor(6e-9 / STEP_S));
});

test("time spent paused or stalled is not made up", () => {
  const clock = createStepClock();
  clock.stepsDue(0, 1, STEP_S);
  expect(clock.stepsDue(60_000, 1, STEP_S)).toBe(Math.floor(0.6e-9 / STEP_S));
  clock.stop();
  expect(clock.stepsDue(120_000, 1, STEP_S)).toBe(0);
});
