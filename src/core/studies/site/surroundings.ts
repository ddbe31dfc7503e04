import { bisectLeft, bisectRight } from "d3-array";
import { lnSteeredGain, lnAntennaGain } from "../../radar/antenna.ts";
import { clutterScaleM2, linkBudget } from "../../radar/link-budget.ts";
import { heightGapM, isOutOfReach, slantRangeM } from "../../radar/mount.ts";
import { lnPathGain } from "../../radar/path-gain.ts";
import { cellReachM, lnFilterResponse } from "../../radar/range-cell.ts";
import type { Cell } from "../../radar/site-cell.ts";
import { headingRadians, type SiteRequest } from "./request.ts";

/** A survey as one radar sees it. */
export interface Surroundings {
  /** The range is a slant range. A steered beam points at the bearing whose sine is given. */
  cellAt: (targetRangeM: number, targetSine?: number) => Cell;
  /** How many echoes `cellAt` would give, without the work of listing them. */
  countAt: (targetRangeM: number) => number;
}

/** A noise term that no target clears, yet finite, so that sums of logarithms stay numbers. */
const LN_UNREACHABLE = 600;

interface Echo {
  rangeM: number;
  /** Of its bearing from the heading. */
  sine: number;
  /** Its strength against a target, but for the terms that depend on the target's place. */
  lnStrength: number;
  isSteady: boolean;
}

/** The points between two ranges that return anything, nearest first. */
function echoesBetween(request: SiteRequest, nearestM: number, farthestM: number): Echo[] {
  const { survey, radar, scenario } = request;
  const heading = headingRadians(radar);
  const lnBeam = lnAntennaGain({ ...scenario, steeredElements: 1 });
  const gapM = heightGapM(scenario);
  const lnGain = lnPathGain(scenario);
  const { lnClutterStrength } = linkBudget(scenario);
  const scaleM2 = clutterScaleM2(scenario);

  const echoes: Echo[] = [];
  for (let point = 0; point < survey.x.length; point++) {
    const dx = survey.x[point]! - radar.x;
    const dy = survey.y[point]! - radar.y;
    const rangeM = slantRangeM(Math.sqrt(dx * dx + dy * dy), gapM);
    if (rangeM < nearestM || rangeM > farthestM) continue;

    const rcsM2 = survey.rcsM2?.[point] ?? NaN;
    const isSteady = !Number.isNaN(rcsM2);
    const bearing = Math.atan2(dy, dx) - heading;
    let lnStrength = lnClutterStrength + lnBeam(bearing);
    if (isSteady) lnStrength += Math.log(rcsM2) - Math.log(scaleM2);
    if (scenario.cellModel !== "narrow") lnStrength += lnGain(rangeM);
    if (lnStrength > -Infinity)
      echoes.push({ rangeM, sine: Math.sin(bearing), lnStrength, isSteady });
  }
  return echoes.sort((a, b) => a.rangeM - b.rangeM);
}

/** Sorts the survey by range, for targets from `nearestM` to `farthestM`. */
export function surroundingsOf(
  request: SiteRequest,
  nearestM: number,
  farthestM: number,
): Surroundings {
  const { scenario } = request;
  const { farFieldM, cellModel, steeredElements } = scenario;
  const reachM = cellReachM(scenario).outwardsM;
  const lnGain = lnPathGain(scenario);
  const lnResponse = lnFilterResponse(scenario);
  const atFarField = linkBudget({ ...scenario, targetRangeM: farFieldM });
  const lnNoiseTermAtUnitGain = atFarField.lnNoiseTerm + lnGain(farFieldM);

  const echoes = echoesBetween(request, Math.max(farFieldM, nearestM - reachM), farthestM + reachM);
  const rangesM = new Float64Array(echoes.map(({ rangeM }) => rangeM));
  const lnStrengths = new Float64Array(echoes.map(({ lnStrength }) => lnStrength));
  const sines = new Float64Array(echoes.map(({ sine }) => sine));
  const areSteady = echoes.map(({ isSteady }) => isSteady);
  const firstAt = (targetRangeM: number) => bisectLeft(rangesM, targetRangeM - reachM);
  const endAt = (targetRangeM: number) => bisectRight(rangesM, targetRangeM + reachM);

  function cellAt(targetRangeM: number, targetSine = 0): Cell {
    if (isOutOfReach(scenario, targetRangeM))
      return { lnNoiseTerm: LN_UNREACHABLE, lnFluctuating: [], lnSteady: [] };
    const lnTargetGain = lnGain(targetRangeM);
    const lnReference = cellModel === "narrow" ? 0 : lnTargetGain;
    const lnFluctuating: number[] = [];
    const lnSteady: number[] = [];
    const end = endAt(targetRangeM);
    for (let echo = firstAt(targetRangeM); echo < end; echo++) {
      let lnPower = lnStrengths[echo]! - lnReference + lnResponse(rangesM[echo]! - targetRangeM);
      if (steeredElements > 1) lnPower += lnSteeredGain(steeredElements, sines[echo]! - targetSine);
      (areSteady[echo] ? lnSteady : lnFluctuating).push(lnPower);
    }
    return { lnNoiseTerm: lnNoiseTermAtUnitGain - lnTargetGain, lnFluctuating, lnSteady };
  }

  return { cellAt, countAt: (targetRangeM) => endAt(targetRangeM) - firstAt(targetRangeM) };
}
