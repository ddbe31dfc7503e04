import { evaluate } from "../../src/core/studies/coverage/evaluate.ts";
import { simulateOn } from "../../src/core/studies/coverage/simulate.ts";
import { poolOf } from "./entries/pools.js";

/** Simulates as the page does, messages and all. */
export async function simulate({ scenario, trials, seed = 1, workers = 1 }) {
  const started = performance.now();
  const { pdc } = await simulateOn(poolOf(workers), scenario, { trials, seed });
  return { seconds: (performance.now() - started) / 1000, pdc };
}

export function formula(scenario) {
  return evaluate(scenario).pdc;
}
