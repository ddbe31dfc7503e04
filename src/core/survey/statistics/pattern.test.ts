import { deviation, mean, range } from "d3-array";
import { describe, expect, it } from "vitest";
import { createRandom } from "../../math/random/generator.ts";
import { runToEnd } from "../../math/steps.ts";
import { sampleSurvey, thomasPattern } from "../../../tasks/site/samples.ts";
import { boundingBox } from "../survey.ts";
import { FALSE_CALL_RATE } from "./envelope.ts";
import { pointPattern } from "./pattern.ts";
import { thinTo, uniformPoints } from "./points.ts";
import { ripleyK } from "./ripley.ts";
import { fitThomas, thomasK } from "./thomas-fit.ts";

const SITE = [0, 0, 100, 100];
const patternOf = (survey, window = SITE, seed = 1) =>
  runToEnd(pointPattern({ survey, window, seed }));

describe("Ripley's K", () => {
  it("agrees with a 3-4-5 triangle worked by hand", () => {
    const survey = { x: Float64Array.of(1, 4, 4), y: Float64Array.of(1, 1, 5) };
    // Shifted by each side, the 10 × 8 window overlaps itself by 7 × 8, 10 × 4 and 7 × 4.
    const [three, four, five] = [56, 40, 28].map((overlap) => (2 * 80 ** 2) / (3 * 2 * overlap));
    const expected = [0, three, three + four, three + four + five];
    expect(runToEnd(ripleyK(survey, [0, 0, 10, 8], [2, 3, 4.5, 5]))).toEqual(
      expected.map((k) => expect.closeTo(k, 10)),
    );
  });

  it("is πr² on average for Poisson points, also after thinning", () => {
    const estimates = range(100).map((seed) => {
      const random = createRandom(seed);
      const points = thinTo(60, uniformPoints(200, SITE, random), random);
      expect(points.x).toHaveLength(60);
      return runToEnd(ripleyK(points, SITE, [25]))[0];
    });
    const standardError = deviation(estimates) / Math.sqrt(estimates.length);
    expect(Math.abs(mean(estimates) - Math.PI * 25 ** 2)).toBeLessThan(4 * standardError);
  });
});

describe("the verdict", () => {
  it.each([
    ["random", "poisson"],
    ["clustered", "clustered"],
    ["plantation", "regular"],
  ])("on the %s sample is %s", (kind, verdict) => {
    const survey = sampleSurvey({ kind });
    const pattern = patternOf(survey, boundingBox(survey));
    const { observedL, envelopeLow, envelopeHigh } = pattern;
    expect(pattern.verdict).toBe(verdict);
    expect(pattern.fit !== null).toBe(verdict === "clustered");
    const staysInside = observedL.every((l, at) => l >= envelopeLow[at] && l <= envelopeHigh[at]);
    expect(staysInside).toBe(verdict === "poisson");
  });

  it("is seldom wrong about Poisson points", () => {
    const trials = 100;
    const wrong = range(trials).filter(
      (seed) =>
        patternOf(uniformPoints(25, SITE, createRandom(seed, 9)), SITE, seed).verdict !== "poisson",
    );
    const standardError = Math.sqrt((FALSE_CALL_RATE * (1 - FALSE_CALL_RATE)) / trials);
    expect(wrong.length / trials).toBeLessThan(FALSE_CALL_RATE + 3 * standardError);
  });

  it.each([
    [0, SITE],
    [9, SITE],
    [20, [0, 0, 1000, 1]],
  ])("is withheld for %d points in %j", (count, window) => {
    const pattern = patternOf(uniformPoints(count, window, createRandom(1)), window);
    expect(pattern).toMatchObject({ verdict: "too-few", radiiM: [], fit: null });
  });
});

describe("the Thomas fit", () => {
  const CLUMPS = { clutterDensityPerM2: 0.04, clusterSize: 8, clusterSpreadM: 2 };
  const RADII = range(1, 41).map((step) => step ** 2 / 64);

  it("inverts the process's own K", () => {
    const fit = fitThomas(
      RADII,
      RADII.map((radius) => thomasK(CLUMPS, radius)),
      0.04,
    );
    expect(fit.clusterSize).toBeCloseTo(8, 2);
    expect(fit.clusterSpreadM).toBeCloseTo(2, 2);
  });

  it("recovers the parameters of generated patterns", () => {
    const window = [0, 0, 300, 300];
    const fits = range(12).map((seed) => {
      const points = thomasPattern(CLUMPS, window, createRandom(seed));
      return fitThomas(RADII, runToEnd(ripleyK(points, window, RADII)), points.x.length / 300 ** 2);
    });
    for (const [key, truth] of Object.entries(CLUMPS)) {
      const values = fits.map((fit) => fit[key]);
      const standardError = deviation(values) / Math.sqrt(values.length);
      expect(Math.abs(mean(values) - truth)).toBeLessThan(4 * standardError);
      expect(standardError).toBeLessThan(truth / 20);
    }
  });

  it("is made for a large survey from 10,000 of its points, at the density of them all", () => {
    const window = [0, 0, 700, 700];
    const points = thomasPattern(CLUMPS, window, createRandom(1));
    const { count, countUsed, fit } = patternOf(points, window);
    expect([count, countUsed]).toEqual([points.x.length, 10_000]);
    expect(fit.clutterDensityPerM2).toBe(count / 700 ** 2);
    // Forgetting the thinning would halve the size.
    expect(Math.abs(Math.log2(fit.clusterSize / 8))).toBeLessThan(0.5);
  }, 30_000);

  it("stays within the keys' ranges when every point is in one place", () => {
    const heap = { x: new Float64Array(200).fill(0.5), y: new Float64Array(200).fill(0.5) };
    const { verdict, fit } = patternOf(heap, [0, 0, 1, 1]);
    expect(verdict).toBe("clustered");
    expect(fit.clutterDensityPerM2).toBe(100);
    expect(fit.clusterSpreadM).toBeCloseTo(0.01, 12);
    expect(fit.fittedL.every(Number.isFinite)).toBe(true);
  });
});
