import { sort } from "d3-array";
import { stretchesAbove } from "../../core/math/roots.ts";
import { evenlySpaced } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { blindSpeedMps } from "../../core/radar/doppler.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { metricCost } from "../../core/studies/detection/metric-cost.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";
import { excessRateOf } from "./reach.ts";

type SpeedPoint = [speedMps: number, value: number | null];

/** The scenario's metric against the target's radial speed. */
export interface SpeedCurve {
  /** From rest to a little past the second blind speed. */
  points: SpeedPoint[];
  /** The same for a target with no spread of speeds. Null if this one has none. */
  rigidPoints: SpeedPoint[] | null;
  /** The least speed above rest that is worth an axis. */
  leastMps: number;
  mostMps: number;
  /** The first blind speed. The others are its multiples. */
  blindMps: number;
  /** The least speed that meets the requirement, or null if none was found to. */
  slowestMps: number | null;
  /** The actual false-alarm rate at that speed, if it is too high for a pass. */
  excessRate: number | null;
}

const POINTS = { quick: 60, slow: 32, simulated: 12 };
const HALF_WIDTH = 0.01;
const PERIODS = 2.5;

/** The curve starts this far inside the first Doppler bin. */
const LEAST_BINS = 0.03;

/** How closely the slowest speed is placed, in Doppler bins. */
const TOLERANCE_BINS = { quick: 1e-4, slow: 1e-3, simulated: 0.05 };

/** The filter repeats at every blind speed and is even in speed, so half a period gives the rest. */
function unfolded(half: readonly SpeedPoint[], blindMps: number): SpeedPoint[] {
  const images = [0, 1, 2].flatMap((period) =>
    half.flatMap(([speed, value]): SpeedPoint[] => [
      [period * blindMps + speed, value],
      [period * blindMps - speed, value],
    ]),
  );
  return sort(new Map(images), ([speed]) => speed).filter(([speed]) => speed >= 0);
}

export function* speedCurve(scenario: Scenario): Steps<SpeedCurve> {
  const blindMps = blindSpeedMps(scenario);
  const binMps = blindMps / scenario.pulses;
  const fastestMps = PARAMETERS.targetSpeedMps.max;
  const mostMps = Math.min(PERIODS * blindMps, fastestMps);
  const leastMps = Math.min(LEAST_BINS * binMps, mostMps / 100);
  const cost = metricCost(scenario);

  const span = { min: leastMps, max: Math.min(blindMps / 2, fastestMps), scale: "log" } as const;
  const grid = [0, ...evenlySpaced(span, POINTS[cost])];

  function* traced(target: Scenario) {
    const found = new Map<number, number | null>();
    function* valueAt(targetSpeedMps: number): Steps<number> {
      const { value } = yield* metricSteps(
        { ...target, targetSpeedMps },
        { halfWidth: HALF_WIDTH },
      );
      found.set(targetSpeedMps, value);
      yield;
      return value ?? NaN;
    }
    const { stretches } = yield* stretchesAbove(valueAt, grid, {
      level: requirementOf(scenario).required,
      rootTolerance: TOLERANCE_BINS[cost] * binMps,
      turnTolerance: binMps,
      noise: HALF_WIDTH,
      mostTurns: 0,
    });
    const points = unfolded([...found], blindMps).filter(([speed]) => speed <= mostMps);
    return { points, stretches };
  }

  const { points, stretches } = yield* traced(scenario);
  const isRigid = scenario.targetSpreadMps === 0;
  const rigid = isRigid ? null : yield* traced({ ...scenario, targetSpreadMps: 0 });
  const slowestMps = stretches[0]?.[0] ?? null;
  return {
    points,
    rigidPoints: rigid?.points ?? null,
    leastMps,
    mostMps,
    blindMps,
    slowestMps,
    excessRate:
      slowestMps === null ? null : yield* excessRateOf({ ...scenario, targetSpeedMps: slowestMps }),
  };
}
