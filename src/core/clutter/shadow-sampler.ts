import type { Random } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { clamp } from "../math/spacing.ts";
import { targetDistanceM } from "../radar/mount.ts";
import { wavelengthM } from "../radar/path-gain.ts";
import { rangeCellWidthM } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import {
  blockedStretch,
  castsShadows,
  FRESNEL_REACH,
  fresnelRadiusM,
  stripGain,
} from "./blockers.ts";

/** Shadows on paths as long as the target's. */
export interface ShadowSampler {
  /** The mean number of scatterers that one draw places. */
  meanPoints: number;
  /** Places the blockers of a new path, and gives its two-way gain g. */
  drawGain: (random: Random) => number;
}

/** Null where nothing casts a shadow. */
export function shadowSampler(scenario: Scenario): ShadowSampler | null {
  if (!castsShadows(scenario)) return null;
  const [fromM, toM] = blockedStretch(scenario)!;
  const strip = {
    widthM: scenario.clutterWidthM,
    alongM: 0,
    besideM: 0,
    pathM: targetDistanceM(scenario),
    wavelengthM: wavelengthM(scenario.carrierHz),
    cellM: rangeCellWidthM(scenario.bandwidthHz),
  };
  const reachM = (alongM: number) =>
    strip.widthM / 2 + FRESNEL_REACH * fresnelRadiusM(alongM, strip.pathM, strip.wavelengthM);
  // Points fall on the rectangle round the blockers' ground. Its two sides are alike.
  const widestM = reachM(clamp(strip.pathM / 2, fromM, toM));
  const meanPoints = scenario.clutterDensityPerM2 * (toM - fromM) * 2 * widestM;

  function drawGain(random: Random): number {
    let gain = 1;
    // A gain that has underflowed stays 0.
    for (let left = drawPoisson(random, meanPoints); left > 0 && gain > 0; left--) {
      strip.alongM = fromM + random() * (toM - fromM);
      strip.besideM = random() * widestM;
      if (strip.besideM <= reachM(strip.alongM)) gain *= stripGain(strip);
    }
    return gain;
  }

  return { meanPoints, drawGain };
}
