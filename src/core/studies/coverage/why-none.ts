import { formatQuantity } from "../../quantity/format.ts";
import { isOutOfReach } from "../../radar/mount.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { detectionCoverage } from "../../theory/coverage.ts";

export const NO_DOPPLER_FILTER = "With one pulse there is no Doppler filter.";

const OUT_OF_REACH = "The target is out of reach, so P_DC is 0 at every bandwidth and threshold.";

export const NO_SATURATION =
  "With shadows there is no saturation power: more power keeps reaching into deeper shadow.";

export function whyNoOptimum(scenario: Scenario): string {
  if (isOutOfReach(scenario)) return OUT_OF_REACH;
  if (scenario.integrationTimeS !== null) {
    return (
      "With an integration time, Theorem 2 no longer applies. Noise depends on that time and not " +
      "on the bandwidth, so a wider band sheds clutter at no cost, and there is no optimum."
    );
  }
  if (scenario.clutterDensityPerM2 === 0)
    return "With no clutter there is no optimum: a narrower band is never worse.";
  if (!hasFormula(scenario))
    return "This model's coverage is simulated, which is too rough to find a broad peak in.";
  const { min, max } = PARAMETERS.bandwidthHz;
  const coverageAt = (bandwidthHz: number) => detectionCoverage({ ...scenario, bandwidthHz });
  const edge = coverageAt(max) > coverageAt(min) ? max : min;
  return `No bandwidth does better than ${formatQuantity(edge, "Hz")}, where the accepted range ends.`;
}

export function whyNoMatchedThreshold(scenario: Scenario): string {
  if (isOutOfReach(scenario)) return OUT_OF_REACH;
  if (scenario.integrationTimeS !== null)
    return "With an integration time, Theorem 2 no longer applies, so no threshold makes a bandwidth the optimum one.";
  if (scenario.clutterWidthM > 0)
    return "Corollary 2.1 is for clutter that casts no shadow, so it gives no matched threshold here.";
  return "Corollary 2.1 counts clutter all round the radar, so it gives no matched threshold with a beam.";
}
