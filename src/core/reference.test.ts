import { describe, expect, test } from "vitest";
import { expectReferenceValues, readReference } from "../../fixtures/reference.ts";
import { detect, evaluate, solve } from "./index.ts";

// The other files of fixtures/reference are run beside `site`, `field`, `echo` and the series.

describe.each([
  ["paper", evaluate],
  ["radar", evaluate],
  ["edges", evaluate],
  ["presets", evaluate],
  ["clusters", evaluate],
  ["detection", detect],
])("%s.json", (name, resultsOf) => {
  test.each(readReference(name))("case %#", (reference) => {
    expectReferenceValues(resultsOf(reference.scenario), reference);
  });
});

test.each(readReference("j"))("j.json at α = $shape, ν = $nu", ({ shape, nu, j, oneMinusJ }) => {
  const [bandwidthHz, thresholdRatio] = [1e8, nu < 1 ? 1e-6 : 1];
  const clutterRcsM2 = nu / thresholdRatio;
  const results = evaluate({ weibullShape: shape, bandwidthHz, thresholdRatio, clutterRcsM2 });
  // Equation (24) squared, over (28), leaves 1 − J with all the digits that a difference would lose.
  const complement =
    ((results.optimumBandwidthHz / bandwidthHz) ** 2 * thresholdRatio) / results.matchedThreshold;
  expect(Math.abs(results.j / j - 1)).toBeLessThan(1e-8);
  expect(Math.abs(complement / oneMinusJ - 1)).toBeLessThan(1e-8);
});

test.each(readReference("solve"))("solve.json for $key", (each) => {
  const found = solve(each.key, each.scenario).intervals.flat();
  const ends = each.expect.intervals.flat();
  expect(found).toHaveLength(ends.length);
  ends.forEach((end, index) =>
    expect(Math.abs(found[index] / end - 1)).toBeLessThan(each.tolerance),
  );
});
