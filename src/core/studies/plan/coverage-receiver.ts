import gamma from "@stdlib/math-base-special-gamma";
import { runToEnd } from "../../math/steps.ts";
import { simulateCell } from "../../montecarlo/site-cell.ts";
import { sampleCell } from "../../montecarlo/sampled-cell.ts";
import type { Cell } from "../../radar/site-cell.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { scattererFactor } from "../../theory/scatterer-factor.ts";
import { cellFormula, swerling3CellFormula } from "../../theory/site-cell.ts";
import type { CellEchoes } from "./cells.ts";
import type { Precision, Receiver } from "./receiver.ts";

/** Whether P_DC among known points has to be simulated. */
export function isSimulatedCoverage({ metric, clutterSum, targetModel }: Scenario): boolean {
  return metric === "pdc" && (clutterSum === "coherent" || TARGET_LAW[targetModel] === "steady");
}

/** Past this n₀, noise alone holds the P_DC of any target model under 10⁻¹⁷. */
const DEAF_NOISE_TERM = 40;

/** The n₀ at which noise alone gives `requiredPdc`. */
function allowedNoiseTerm({ targetModel, requiredPdc }: Scenario): number {
  const law = TARGET_LAW[targetModel];
  const depth = -Math.log(requiredPdc);
  if (law !== "gamma") return law === "steady" ? 1 : depth;
  // Newton's method for (1 + x) exp(−x) = requiredPdc, where x = 2 n₀.
  let x = depth + Math.sqrt(2 * depth);
  for (let step = 0; step < 8; step++) x -= ((x - Math.log1p(x) - depth) * (1 + x)) / x;
  return x / 2;
}

/** P_DC among known points. */
export function coverageReceiver(scenario: Scenario, precision: Precision): Receiver {
  const { thresholdRatio, weibullShape } = scenario;
  const law = TARGET_LAW[scenario.targetModel];
  const meanOverScale = gamma(1 + 1 / weibullShape);
  const isSimulated = isSimulatedCoverage(scenario);

  function cellOf({ count, powers, areSteady }: CellEchoes, noiseTerm: number): Cell {
    const cell: Cell = { lnNoiseTerm: Math.log(noiseTerm), lnFluctuating: [], lnSteady: [] };
    for (let echo = 0; echo < count; echo++) {
      const power = noiseTerm * powers[echo]!;
      if (power === 0) continue;
      if (areSteady[echo]) cell.lnSteady.push(Math.log(power));
      else cell.lnFluctuating.push(Math.log(power / meanOverScale));
    }
    return cell;
  }

  /** `cellFormula` at α = 1, where it needs no logarithm. */
  function exponentialCoverage({ count, powers, areSteady }: CellEchoes, noiseTerm: number) {
    let steady = 1;
    let odds = 1;
    for (let echo = 0; echo < count; echo++) {
      if (areSteady[echo]) steady += powers[echo]!;
      else odds *= 1 + noiseTerm * powers[echo]!;
    }
    return Math.exp(-noiseTerm * steady) / odds;
  }

  function coverageOf(echoes: CellEchoes, noiseTerm: number): number {
    if (noiseTerm > DEAF_NOISE_TERM) return 0;
    if (law === "steady" && (noiseTerm > 1 || echoes.count === 0)) return Number(noiseTerm <= 1);
    if (isSimulated && echoes.count > 0) {
      if (precision === "quick") return sampleCell(echoes, noiseTerm, scenario);
      return runToEnd(simulateCell(cellOf(echoes, noiseTerm), scenario)) ?? NaN;
    }
    if (law === "gamma") return swerling3CellFormula(cellOf(echoes, noiseTerm), weibullShape);
    if (weibullShape === 1) return exponentialCoverage(echoes, noiseTerm);
    return cellFormula(cellOf(echoes, noiseTerm), scattererFactor(weibullShape));
  }

  return {
    lnNeededSnr: Math.log(thresholdRatio / allowedNoiseTerm(scenario)),
    read(outlook, rangeM, snr) {
      const echoes = outlook.cellAt(rangeM);
      const value = coverageOf(echoes, thresholdRatio / snr);
      return { value, falseAlarmRate: null, clutterLoss: 1 + echoes.total };
    },
  };
}
