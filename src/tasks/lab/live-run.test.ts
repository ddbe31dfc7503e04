import { expect, test } from "vitest";
import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { solveEcho } from "../../core/studies/waves/echo.ts";
import { liveRanges } from "../../core/studies/waves/live-ranges.ts";
import { LiveRun } from "./live-run.ts";

const scene = resolveScene({
  sizeM: 5,
  scatterers: [{ x: 1.2, y: 0.9, radiusM: 0.15, permittivity: "conductor" }],
  probes: [[0, -1]],
});

test("the live profile builds up to the echo task's, and outlasts a rewind", async () => {
  const task = solveEcho({ scene: { ...scene, rangesM: liveRanges(scene) } });
  let step = await task.next();
  while (!step.done) step = await task.next();
  const expected = step.value.echoWidthM;

  const run = await LiveRun.create({ scene, pulsed: true, subtracts: true });
  run.advance(Math.round(run.lastStep / 2));
  expect(run.readings("total").complete).toBe(false);
  expect(run.readings("total").echoWidthM.length).toBeLessThan(expected.length);

  while (run.total.steps < run.lastStep) run.advance(7);
  run.rewind();
  const { echoWidthM, complete } = run.readings("total");
  const peak = Math.max(...expected);
  expect(complete).toBe(true);
  expect(peak).toBeGreaterThan(0.1);
  expected.forEach((width, at) =>
    expect(Math.abs(echoWidthM[at] - width) / peak).toBeLessThan(1e-4),
  );
  run.dispose();
});

test("an empty scene scatters nothing, though its probe hears the wave", async () => {
  const empty = { ...scene, scatterers: [] };
  const run = await LiveRun.create({ scene: empty, pulsed: false, subtracts: true });
  run.advance(200);
  const peak = (part) => Math.max(...run.readings(part).traces[0].map(([, field]) => field));
  expect(peak("total")).toBeGreaterThan(0.1);
  expect(peak("scattered")).toBe(0);
  expect(run.scattered(false).every((value) => value === 0)).toBe(true);
  run.dispose();
});
