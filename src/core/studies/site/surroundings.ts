import { bisectLeft, bisectRight } from "d3-array";
import { lnSteeredGain, lnAntennaGain } from "../../radar/antenna.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { groundDistanceM, heightGapM, isOutOfReach } from "../../radar/mount.ts";
import { lnPathGain } from "../../radar/path-gain.ts";
import { cellReachM, lnFilterResponse } from "../../radar/range-cell.ts";
import type { Cell } from "../../radar/site-cell.ts";
import { echoesAround } from "./echoes.ts";
import { shadowsAround } from "./shadows.ts";
import { headingRadians, type SiteRequest } from "./request.ts";

/** A survey as one radar sees it. */
export interface Surroundings {
  /** The range is a slant range, and the target has the shadow of a path dead ahead. A steered beam points at the bearing whose sine is given. */
  cellAt: (targetRangeM: number, targetSine?: number) => Cell;
  /** How many echoes `cellAt` would give, without the work of listing them. */
  countAt: (targetRangeM: number) => number;
}

/** A noise term that no target clears, yet finite, so that sums of logarithms stay numbers. */
const LN_UNREACHABLE = 600;

/** Sorts the survey by range, for targets from `nearestM` to `farthestM`. */
export function surroundingsOf(
  request: SiteRequest,
  nearestM: number,
  farthestM: number,
): Surroundings {
  const { survey, radar, scenario } = request;
  const { farFieldM, cellModel, steeredElements } = scenario;
  const reachM = cellReachM(scenario).outwardsM;
  const lnGain = lnPathGain(scenario);
  const lnResponse = lnFilterResponse(scenario);
  const atFarField = linkBudget({ ...scenario, targetRangeM: farFieldM });
  const lnNoiseTermAtUnitGain = atFarField.lnNoiseTerm + lnGain(farFieldM);

  const heading = headingRadians(radar);
  const lnBeam = lnAntennaGain({ ...scenario, steeredElements: 1 });
  const shadowGain = shadowsAround(survey, scenario, radar, farthestM + reachM);
  const lnShadowAt = (dx: number, dy: number) =>
    Math.max(Math.log(shadowGain(dx, dy)), -LN_UNREACHABLE);

  const echoes = echoesAround(survey, scenario, radar, [
    nearestM - reachM,
    farthestM + reachM,
  ]).filter(({ bearing }) => lnBeam(bearing - heading) > -Infinity);
  const rangesM = new Float64Array(echoes.map(({ rangeM }) => rangeM));
  const sines = new Float64Array(echoes.map(({ bearing }) => Math.sin(bearing - heading)));
  const areSteady = echoes.map(({ isSteady }) => isSteady);

  // A shadow is costly, and most echoes lie in no cell that is asked for.
  const lnStrengths = new Float64Array(echoes.length).fill(NaN);
  function lnStrengthOf(echo: number): number {
    if (Number.isNaN(lnStrengths[echo])) {
      const { dx, dy, bearing, lnStrength } = echoes[echo]!;
      lnStrengths[echo] = lnStrength + lnBeam(bearing - heading) + lnShadowAt(dx, dy);
    }
    return lnStrengths[echo]!;
  }
  const firstAt = (targetRangeM: number) => bisectLeft(rangesM, targetRangeM - reachM);
  const endAt = (targetRangeM: number) => bisectRight(rangesM, targetRangeM + reachM);

  function cellAt(targetRangeM: number, targetSine = 0): Cell {
    if (isOutOfReach(scenario, targetRangeM))
      return { lnNoiseTerm: LN_UNREACHABLE, lnFluctuating: [], lnSteady: [] };
    const groundM = groundDistanceM(targetRangeM, heightGapM(scenario));
    const lnShadow = lnShadowAt(groundM * Math.cos(heading), groundM * Math.sin(heading));
    const lnTargetGain = lnGain(targetRangeM) + lnShadow;
    const lnReference = cellModel === "narrow" ? lnShadow : lnTargetGain;
    const lnFluctuating: number[] = [];
    const lnSteady: number[] = [];
    const end = endAt(targetRangeM);
    for (let echo = firstAt(targetRangeM); echo < end; echo++) {
      let lnPower = lnStrengthOf(echo) - lnReference + lnResponse(rangesM[echo]! - targetRangeM);
      if (steeredElements > 1) lnPower += lnSteeredGain(steeredElements, sines[echo]! - targetSine);
      (areSteady[echo] ? lnSteady : lnFluctuating).push(lnPower);
    }
    return { lnNoiseTerm: lnNoiseTermAtUnitGain - lnTargetGain, lnFluctuating, lnSteady };
  }

  return { cellAt, countAt: (targetRangeM) => endAt(targetRangeM) - firstAt(targetRangeM) };
}
