import { fromDecibels } from "../../core/math/units.ts";
import { createRandom } from "../../core/math/random/generator.ts";
import { TARGET_RCS } from "../../core/montecarlo/target-rcs.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { RESULT_FORMULAS } from "../../core/studies/coverage/result-formulas.ts";

const LOOKS = 40;

interface MeanEcho {
  /** The mean echo over the noise. */
  snr: number;
  pdc: number;
}

export interface EchoLooks extends MeanEcho {
  /** Each look's echo over the noise, and whether it reaches the threshold. */
  looks: { snr: number; seen: boolean }[];
  twiceAsFar: MeanEcho;
}

function meanEcho(scenario: Scenario): MeanEcho {
  return { snr: fromDecibels(RESULT_FORMULAS.snrDb(scenario)), pdc: noiseOnlyCoverage(scenario) };
}

/** Looks at a target in an empty field. A seed's looks keep their pattern as the scenario moves. */
export function echoLooks({ scenario, seed }: { scenario: Scenario; seed: number }): EchoLooks {
  const mean = meanEcho(scenario);
  const random = createRandom(seed);
  const looks = Array.from({ length: LOOKS }, () => {
    const snr = mean.snr * TARGET_RCS[scenario.targetModel](random());
    return { snr, seen: snr >= scenario.thresholdRatio };
  });
  const twiceAsFar = meanEcho({ ...scenario, targetRangeM: 2 * scenario.targetRangeM });
  return { ...mean, looks, twiceAsFar };
}
