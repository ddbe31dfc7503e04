import { describe, expect, it } from "vitest";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { createRandom } from "../../math/random/generator.ts";
import { drawPoisson, logPoissonMass } from "../../math/random/poisson.ts";
import { runToEnd } from "../../math/steps.ts";
import { adaptiveResponse, knownCellsResponse } from "./adaptive-detectors.ts";
import { noiseDetector } from "./in-noise.ts";

const BASE = { detector: "caCfar", looks: 1, cfarCells: 16, cfarRank: 0.75, falseAlarmRate: 1e-6 };

function responseTo(echoes, settings) {
  return runToEnd(adaptiveResponse(settings, noiseDetector(settings).rule, echoes));
}

function meanOverCounts(mean, f) {
  let sum = 0;
  for (let count = 0; count < 150; count++) sum += Math.exp(logPoissonMass(count, mean)) * f(count);
  return sum;
}

it.each([
  [0.3, 500, 16, 1e-6],
  [1e-6, 30, 16, 1e-6],
  [0.5, 0.2, 255, 1e-9],
  [30, 1e40, 7, 1e-15],
  [0.05, 1e30, 2, 0.5],
])(
  "one look of CA-CFAR has its closed form for %d scatterers of power %d",
  (count, power, cfarCells, falseAlarmRate) => {
    const settings = { ...BASE, cfarCells, falseAlarmRate };
    const factor = falseAlarmRate ** (-1 / cfarCells) - 1;
    const exact = (signal) =>
      meanOverCounts(count, (own) => {
        const scale = factor / (1 + own * power + signal);
        return meanOverCounts(count, (other) => 1 / (1 + scale * (1 + other * power))) ** cfarCells;
      });
    const signal = 20 * (1 + count * power);
    const found = responseTo([{ count, power }], settings)({ model: "swerling1", power: signal });
    expect(Math.abs(found.pd - exact(signal))).toBeLessThan(1e-4);
    expect(Math.abs(found.actualFalseAlarmRate / exact(0) - 1)).toBeLessThan(0.01);
  },
);

describe.each(["caCfar", "osCfar"])("%s", (detector) => {
  it.each([
    [1, 2, 1e-15],
    [4, 16, 1e-6],
    [30, 256, 1e-10],
    [1000, 5, 1e-3],
  ])(
    "takes a billion scatterers for noise, with %d looks and %d cells",
    (looks, cfarCells, falseAlarmRate) => {
      const settings = { ...BASE, detector, looks, cfarCells, falseAlarmRate };
      const response = responseTo([{ count: 1e9, power: 1e11 }], settings);
      for (const model of ["swerling0", "swerling3", "swerling4"]) {
        const power = (cfarCells === 2 ? 3e7 : 8) / Math.sqrt(looks);
        const { pd, actualFalseAlarmRate } = response({ model, power: 1e20 * power });
        expect(Math.abs(pd - noiseDetector(settings).pdOf({ model, power }))).toBeLessThan(3e-4);
        expect(Math.abs(actualFalseAlarmRate / falseAlarmRate - 1)).toBeLessThan(0.02);
      }
    },
  );

  const settings = { ...BASE, detector, looks: 3, cfarCells: 5, falseAlarmRate: 0.01 };
  const TRIALS = 50_000;

  /** The share of trials in which a cell's drawn sum passes the threshold. */
  function countCrossings(drawOwn, referencePowers) {
    const { factor, rank } = noiseDetector(settings).rule;
    const random = createRandom(3);
    const drawSum = (power) => -power * Math.log(random() * random() * random());
    let crossings = 0;
    for (let trial = 0; trial < TRIALS; trial++) {
      const sums = referencePowers(random)
        .map(drawSum)
        .sort((a, b) => a - b);
      const level = rank ? sums[rank - 1] : sums.reduce((a, b) => a + b);
      if (drawOwn(random, drawSum) > factor * level) crossings++;
    }
    return crossings / TRIALS;
  }

  it("agrees with a count for a steady target that is a step beside the noise", () => {
    const drawCell = (random) => 1 + 1e12 * drawPoisson(random, 0.4);
    const drawWindow = (random) => Array.from({ length: 5 }, () => drawCell(random));
    const signal = 2e12;
    function drawSteady(random) {
      const power = drawCell(random);
      const look = () => {
        const size = -power * Math.log(random());
        return signal + size + 2 * Math.sqrt(signal * size) * Math.cos(2 * Math.PI * random());
      };
      return look() + look() + look();
    }
    const found = responseTo(
      [{ count: 0.4, power: 1e12 }],
      settings,
    )({ model: "swerling0", power: signal });
    expectShare(countCrossings(drawSteady, drawWindow), found.pd, TRIALS);
    const alarms = countCrossings((random, drawSum) => drawSum(drawCell(random)), drawWindow);
    expectShare(alarms, found.actualFalseAlarmRate, TRIALS);
  });

  it("agrees with a count on known cell powers", () => {
    const reference = [1, 40, 3, 1, 9];
    const found = knownCellsResponse(settings, { test: 20, reference })({
      model: "swerling2",
      power: 30,
    });
    const countAt = (power) =>
      countCrossings(
        (_, drawSum) => drawSum(power),
        () => reference,
      );
    expectShare(countAt(50), found.pd, TRIALS);
    expectShare(countAt(20), found.actualFalseAlarmRate, TRIALS);
  });
});

it("a known cell raises a fixed threshold's rate, and a clutter map's threshold", () => {
  const on = (detector) =>
    knownCellsResponse(
      { ...BASE, detector },
      { test: 2, reference: [] },
    )({ model: "swerling1", power: 10 });
  expect(on("fixed").actualFalseAlarmRate).toBeCloseTo(1e-3, 12);
  expect(on("fixed").pd).toBeCloseTo(1e-6 ** (1 / 12), 12);
  expect(on("clutterMap").pd).toBeCloseTo(1e-6 ** (2 / 12), 12);
});
