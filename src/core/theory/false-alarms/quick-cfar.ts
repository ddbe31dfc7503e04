import { TARGET_LAW } from "../../scenario/model-options.ts";
import { knownCellsResponse } from "./adaptive-detectors.ts";
import type { Chances } from "./crossings.ts";
import type { Target } from "./detector.ts";
import { noiseDetector, type DetectorSettings } from "./in-noise.ts";

type Powers = { test: number; reference: readonly number[] };

/** `knownCellsResponse` for a CFAR, by a closed form where there is one. */
export function quickCfar(settings: DetectorSettings): (powers: Powers, target: Target) => Chances {
  const { rule } = noiseDetector(settings);
  return (powers, target) => {
    if (rule.kind !== "caCfar" || settings.looks > 1 || TARGET_LAW[target.model] !== "exponential")
      return knownCellsResponse(settings, powers)(target);
    const passing = (mean: number) =>
      1 / powers.reference.reduce((odds, power) => odds * (1 + (rule.factor * power) / mean), 1);
    return { pd: passing(powers.test + target.power), actualFalseAlarmRate: passing(powers.test) };
  };
}
