import { evenlySpaced } from "../../src/core/math/spacing.ts";
import { runToEnd } from "../../src/core/math/steps.ts";
import { resolveScenario } from "../../src/core/scenario/resolve.ts";
import { detection } from "../../src/core/studies/detection/detection.ts";

/** P_D against range, on one thread. */
export function againstRange({ scenario, fromM, toM, points }) {
  const started = performance.now();
  const pds = evenlySpaced({ min: fromM, max: toM, scale: "linear" }, points).map(
    (targetRangeM) => runToEnd(detection(resolveScenario({ ...scenario, targetRangeM }))).pd,
  );
  return { seconds: (performance.now() - started) / 1000, pds };
}
