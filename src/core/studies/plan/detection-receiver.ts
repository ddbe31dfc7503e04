import { runToEnd } from "../../math/steps.ts";
import { LN_PER_DB } from "../../math/units.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { knownCellsResponse } from "../../theory/false-alarms/adaptive-detectors.ts";
import { noiseDetector, requiredSnrDb } from "../../theory/false-alarms/in-noise.ts";
import { quickCfar } from "../../theory/false-alarms/quick-cfar.ts";
import { noiseExceedance, summedExceedance } from "../../theory/false-alarms/summed-looks.ts";
import { referenceOffsetsM } from "./cells.ts";
import { fixedThreshold, thresholdTable } from "./fixed-thresholds.ts";
import type { Precision, Receiver } from "./receiver.ts";
import { poissonOf, type PlanRequest } from "./request.ts";

type Reader = Pick<Receiver, "read" | "prepare">;

function fixedReader(request: PlanRequest, inNoise: number, precision: Precision): Reader {
  const { looks, targetModel: model } = request.scenario;
  const poisson = poissonOf(request);
  const isEmpty = poisson.clutterDensityPerM2 === 0;
  const table = precision === "quick" && !isEmpty ? thresholdTable(poisson) : undefined;
  function thresholdAt(rangeM: number): number {
    if (isEmpty) return inNoise;
    return table ? table.at(rangeM) : runToEnd(fixedThreshold(poisson, rangeM));
  }
  return {
    prepare: table?.prepare.bind(table),
    read(outlook, rangeM, power) {
      const threshold = thresholdAt(rangeM);
      if (Number.isNaN(threshold)) return { value: NaN, falseAlarmRate: null, clutterLoss: 1 };
      const test = 1 + outlook.cellAt(rangeM).total;
      return {
        value: summedExceedance(looks, threshold, { model, power }, test),
        falseAlarmRate: noiseExceedance(looks, threshold / test),
        clutterLoss: threshold / inNoise,
      };
    },
  };
}

function mapReader(
  { looks, targetModel: model, falseAlarmRate }: Scenario,
  factor: number,
): Reader {
  return {
    read(outlook, rangeM, power) {
      const test = 1 + outlook.cellAt(rangeM).total;
      const value = summedExceedance(looks, factor * test, { model, power }, test);
      return { value, falseAlarmRate, clutterLoss: test };
    },
  };
}

function cfarReader(scenario: Scenario, factor: number, precision: Precision): Reader {
  const offsetsM = referenceOffsetsM(scenario);
  const reference = offsetsM.map(() => 1);
  const quickly = quickCfar(scenario, factor);
  return {
    read(outlook, rangeM, power) {
      let total = 0;
      for (let cell = 0; cell < offsetsM.length; cell++) {
        const middleM = rangeM + offsetsM[cell]!;
        reference[cell] = middleM < scenario.farFieldM ? 1 : 1 + outlook.cellAt(middleM).total;
        total += reference[cell]!;
      }
      const powers = { test: 1 + outlook.cellAt(rangeM).total, reference };
      const target = { model: scenario.targetModel, power };
      const { pd, actualFalseAlarmRate } =
        precision === "quick"
          ? quickly(powers, target)
          : knownCellsResponse(scenario, powers)(target);
      return {
        value: pd,
        falseAlarmRate: actualFalseAlarmRate,
        clutterLoss: total / offsetsM.length,
      };
    },
  };
}

function readerOf(request: PlanRequest, precision: Precision): Reader {
  const { rule } = noiseDetector(request.scenario);
  if (rule.kind === "fixed") return fixedReader(request, rule.threshold, precision);
  if (rule.kind === "clutterMap") return mapReader(request.scenario, rule.factor);
  return cfarReader(request.scenario, rule.factor, precision);
}

/** P_D among known points, whose echoes in a cell add up to a Gaussian. */
export function detectionReceiver(request: PlanRequest, precision: Precision): Receiver {
  const lnNeededSnr = (requiredSnrDb(request.scenario) ?? 0) * LN_PER_DB;
  return { ...readerOf(request, precision), lnNeededSnr };
}
