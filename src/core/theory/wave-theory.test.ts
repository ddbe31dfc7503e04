import { expect, test } from "vitest";
import { readReference } from "../../../fixtures/reference.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { doubleBounces, waveCoverage } from "./wave-theory.ts";

test.each(readReference("fullwave"))("reference case %#", (each) => {
  const pdc = waveCoverage(resolveScenario(each.scenario));
  expect(Math.abs(pdc - each.expect.waveTheory)).toBeLessThanOrEqual(each.tolerance);
});

/** The integral over one cylinder's range and the other's bearing, by the midpoint rule. */
function overTriangles(rt, rf, b) {
  const steps = 500;
  let sum = 0;
  for (let ray = 0.5; ray < steps; ray++) {
    const phi = Math.PI * (ray / steps) ** 2;
    const other = (r) => (2 * rt * (rt - r)) / (2 * rt - r * (1 + Math.cos(phi)));
    const length = other(rf) - rf;
    for (let ring = 0.5; ring < steps && length > 0; ring++) {
      const r1 = other(rf) - length * (ring / steps) ** 3;
      const r2 = other(r1);
      const d = 2 * rt - r1 - r2;
      const [cos1, cos2] = [(r1 - r2 * Math.cos(phi)) / d, (r2 - r1 * Math.cos(phi)) / d];
      const halves = Math.sqrt((1 + cos1) * (1 + cos2)) / 2;
      const area = (6 * Math.PI * length * ray * ring ** 2) / steps ** 5;
      sum += (area * halves) / ((d + b) * (1 + cos2));
    }
  }
  return sum;
}

test.each([
  [5, 3, 0.8],
  [14, 3, 0.1],
  [10, 0.5, 2],
])("Ω at %d m, from %d m, is the double integral", (targetRangeM, farFieldM, clutterRcsM2) => {
  const input = { targetRangeM, farFieldM, clutterRcsM2, clutterDensityPerM2: 0.1 };
  const scenario = resolveScenario({ ...input, bandwidthHz: 299_792_458 / 2 });
  const b = (2 * clutterRcsM2) / Math.PI;
  const factor = 0.08 * clutterRcsM2 * targetRangeM ** 2;
  const unblocked = Math.exp(-0.2 * b * (targetRangeM - farFieldM));
  const expected = factor * unblocked * overTriangles(targetRangeM, farFieldM, b);
  expect(doubleBounces(scenario) / expected).toBeCloseTo(1, 3);
});

test("nothing bounces into a cell at the far-field radius", () => {
  expect(doubleBounces(resolveScenario({ targetRangeM: 3, farFieldM: 3 }))).toBe(0);
});
