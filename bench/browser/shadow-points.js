import { resolveScenario } from "../../src/core/scenario/resolve.ts";
import { detectionCoverage } from "../../src/core/theory/coverage.ts";

const ROOM = {
  carrierHz: 60e9,
  bandwidthHz: 1e9,
  farFieldM: 0.3,
  txPowerDbm: 35,
  integrationTimeS: 5e-5,
  clutterDensityPerM2: 0.3,
  clutterWidthM: 0.5,
  clutterSuppressionDb: 15,
};

/** The time for one point of P_DC against range. No range comes twice, so each needs its own law. */
export function alongRange({ model, points }) {
  const scenario = resolveScenario({ ...ROOM, ...model });
  const drawCurve = () => {
    const offset = Math.random();
    for (let point = 0; point < points; point++)
      detectionCoverage({ ...scenario, targetRangeM: 2 + (13 * (point + offset)) / points });
  };
  drawCurve();
  const started = performance.now();
  drawCurve();
  return { seconds: (performance.now() - started) / 1000 / points };
}
