import { clutterScaleM2, linkBudget } from "../../radar/link-budget.ts";
import { heightGapM, slantRangeM } from "../../radar/mount.ts";
import { lnPathGain } from "../../radar/path-gain.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Survey } from "../../survey/survey.ts";

/** A point of the survey, from a radar's foot. */
export interface Echo {
  dx: number;
  dy: number;
  /** The slant range. */
  rangeM: number;
  /** From +x, in radians. */
  bearing: number;
  /** Its strength against a target, but for the antenna, what is in its way, and the target's place. */
  lnStrength: number;
  /** Whether it has an RCS of its own. */
  isSteady: boolean;
}

/** The points between two slant ranges and outside the far field, nearest first. */
export function echoesAround(
  survey: Survey,
  scenario: Scenario,
  radar: { x: number; y: number },
  [nearestM, farthestM]: [number, number],
): Echo[] {
  const gapM = heightGapM(scenario);
  const lnGain = lnPathGain(scenario);
  const { lnClutterStrength } = linkBudget(scenario);
  const scaleM2 = clutterScaleM2(scenario);

  const echoes: Echo[] = [];
  for (let point = 0; point < survey.x.length; point++) {
    const dx = survey.x[point]! - radar.x;
    const dy = survey.y[point]! - radar.y;
    const rangeM = slantRangeM(Math.sqrt(dx * dx + dy * dy), gapM);
    if (rangeM < Math.max(nearestM, scenario.farFieldM) || rangeM > farthestM) continue;

    const rcsM2 = survey.rcsM2?.[point] ?? NaN;
    const isSteady = !Number.isNaN(rcsM2);
    let lnStrength = lnClutterStrength;
    if (isSteady) lnStrength += Math.log(rcsM2) - Math.log(scaleM2);
    if (scenario.cellModel !== "narrow") lnStrength += lnGain(rangeM);
    if (lnStrength > -Infinity)
      echoes.push({ dx, dy, rangeM, bearing: Math.atan2(dy, dx), lnStrength, isSteady });
  }
  return echoes.sort((a, b) => a.rangeM - b.rangeM);
}
