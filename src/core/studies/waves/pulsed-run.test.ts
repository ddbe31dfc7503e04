import { describe, expect, test } from "vitest";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { Solver } from "../../fdtd/solver.ts";
import { besselOrders } from "../../math/bessel.ts";
import { add, magnitude, multiply, reciprocal, scale, ZERO } from "../../scattering/complex.ts";
import { totalField } from "../../scattering/cylinder.ts";
import { wavenumber } from "../../scattering/modes.ts";
import { bandOf } from "./band.ts";
import { pulsedRun } from "./pulsed-run.ts";
import { rangeHeardBy, rangeProfile, stepsToHear } from "./range-profile.ts";

async function run(request) {
  const stepper = pulsedRun(request);
  for (;;) {
    const { done, value } = await stepper.next();
    if (done) return value;
  }
}

const cylinder = { x: 0.6, y: 0.1, radiusM: 0.08, permittivity: 3 };
const gainProbes = Array.from({ length: 12 }, (_, at) => [Math.cos(at / 2), Math.sin(at / 2)]);

function exactGain(probe, bandwidthHz) {
  let sum = ZERO;
  let weights = 0;
  for (let offset = -1.2; offset <= 1.2; offset += 0.02) {
    const frequencyHz = 1e9 + offset * bandwidthHz;
    const { j, y } = besselOrders(wavenumber(frequencyHz) * Math.hypot(...probe), 0);
    const free = { re: j[0], im: y[0] };
    const ratio = multiply(totalField(cylinder, probe, frequencyHz), reciprocal(free));
    const weight = Math.exp(-2 * Math.PI * offset ** 2);
    sum = add(sum, scale(multiply(ratio, ratio), weight));
    weights += weight;
  }
  return (magnitude(sum) / weights) ** 2;
}

describe("two-way gains", () => {
  test.each([1e8, 4e8])("follow the exact series in a band of %d Hz", async (bandwidthHz) => {
    const scatterers = [cylinder];
    const scene = resolveScene({ sizeM: 2.2, cellsPerWavelength: 40, scatterers, bandwidthHz });
    const { twoWayGains } = await run({ scene, rangesM: [], gainProbes });
    gainProbes.forEach((probe, at) => {
      expect(Math.abs(twoWayGains[at] / exactGain(probe, bandwidthHz) - 1)).toBeLessThan(0.05);
    });
  });

  test("are 1 in an empty scene, and 0 inside a conductor", async () => {
    const empty = await run({ scene: resolveScene({ sizeM: 3 }), rangesM: [1], gainProbes });
    for (const gain of empty.twoWayGains) expect(gain).toBeCloseTo(1, 10);
    const scatterers = [{ x: 1, y: 0, radiusM: 0.2, permittivity: "conductor" }];
    const scene = resolveScene({ sizeM: 3, scatterers });
    expect((await run({ scene, rangesM: [1], gainProbes })).twoWayGains[0]).toBe(0);
  });

  test("do not depend on the other probes, the map or the cache", async () => {
    const request = { scene: resolveScene({ sizeM: 2.5, scatterers: [cylinder] }), rangesM: [1] };
    const few = await run({ ...request, gainProbes: gainProbes.slice(0, 3) });
    const all = await run({ ...request, gainProbes, mapSize: 32 });
    expect(all.twoWayGains.slice(0, 3)).toEqual(few.twoWayGains);
    expect(all.map.size).toBe(32);
    expect(await run({ ...request, gainProbes: gainProbes.slice(0, 3) })).toEqual(few);
  });
});

test("skipping cells, or reading a growing record, leaves the heard ranges as they are", async () => {
  const walls = [{ from: [-2, -2], to: [-1, 2], permittivity: 4 }];
  const scene = resolveScene({ sizeM: 6, scatterers: [cylinder], walls, bandwidthHz: 3e8 });
  const records = [];
  for (const each of [scene, resolveScene({ sizeM: 6 })]) {
    const solver = await Solver.create(each, bandOf(scene).pulse.waveform, [[0, 0]]);
    solver.advance(1500);
    records.push(solver.samples(0));
    solver.dispose();
  }
  const scattered = records[0].map((total, step) => total - records[1][step]);
  const rangesM = [0.3, 0.6, 1, 1.5, 2];
  const steps = stepsToHear(scene, 2);
  expect(rangeHeardBy(scene, steps)).toBeCloseTo(2, 1);

  const whole = rangeProfile(scene, scattered, rangesM);
  const growing = rangeProfile(scene, scattered.subarray(0, steps), rangesM);
  const { echoWidthM } = await run({ scene, rangesM });
  whole.forEach((widthM, at) => {
    expect(growing[at] / widthM).toBeCloseTo(1, 2);
    expect(echoWidthM[at] / widthM).toBeCloseTo(1, 2);
  });
  expect(rangeProfile(scene, scattered.subarray(0, steps), [0, 50])).toEqual([0, 0]);
});
