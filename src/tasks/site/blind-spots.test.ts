import { expect, test } from "vitest";
import { LIMITS } from "../../core/studies/plan/limits.ts";
import { zoneSamples } from "../../core/studies/plan/zone-samples.ts";
import { blindSpotsOf } from "./blind-spots.ts";

test("a line's gaps run from end to end, and their causes are ranked", () => {
  const [wall, noise] = [LIMITS.indexOf("wall"), LIMITS.indexOf("noise")];
  const layer = {
    values: Float64Array.of(0.1, 0.9, 0.9, 0.9, 0.9, 0.2, 0.3, 0.4),
    limits: Int8Array.of(noise, -1, -1, -1, -1, wall, wall, wall),
  };
  const samples = zoneSamples(
    {
      line: [
        [0, 0],
        [8, 0],
      ],
    },
    8,
  );
  const { limits, gaps } = blindSpotsOf(samples, layer, 0.9);
  expect(limits).toEqual([
    { limit: "wall", share: 3 / 8 },
    { limit: "noise", share: 1 / 8 },
  ]);
  expect(gaps.map((gap) => gap.map(([x]) => x))).toEqual([
    [0.5, 0.5],
    [5.5, 7.5],
  ]);
});
