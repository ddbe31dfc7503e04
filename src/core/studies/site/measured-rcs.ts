import gamma from "@stdlib/math-base-special-gamma";
import { least, mean, range } from "d3-array";
import { clamp } from "../../math/spacing.ts";
import { clutterScaleM2 } from "../../radar/link-budget.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import type { Survey, SurveyWindow } from "../../survey/survey.ts";

export type RcsLaw = Pick<Scenario, "clutterRcsM2" | "weibullShape" | "rcsConvention">;

/** What the points in a window say of their RCS. */
export interface MeasuredRcs {
  /** The share of them that have one of their own. The rest of this is about those. */
  share: number;
  meanM2: number;
  meanSquareM4: number;
}

/** The RCS of each point in the window, with NaN where it has none. */
export function rcsInside({ x, y, rcsM2 }: Survey, [x0, y0, x1, y1]: SurveyWindow): Float64Array {
  const isInside = (at: number) => x[at]! >= x0 && x[at]! <= x1 && y[at]! >= y0 && y[at]! <= y1;
  return rcsM2?.filter((_, point) => isInside(point)) ?? new Float64Array();
}

/** Fewer values than this cannot stand for points that have none. */
const MIN_VALUES = 10;

/** Null if too few points in the window have an RCS of their own. */
export function measureRcs(survey: Survey, window: SurveyWindow): MeasuredRcs | null {
  const all = rcsInside(survey, window);
  const own = all.filter((rcsM2) => !Number.isNaN(rcsM2));
  if (own.length === 0 || own.length < Math.min(MIN_VALUES, all.length)) return null;
  return {
    share: own.length / all.length,
    meanM2: mean(own)!,
    meanSquareM4: mean(own, (rcsM2) => rcsM2 ** 2)!,
  };
}

/** Each shape needs a table of J, so a fit keeps to steps of 0.05. */
const { min: MIN_SHAPE, max: MAX_SHAPE } = PARAMETERS.weibullShape;
const SHAPES = range(20 * MIN_SHAPE, 20 * MAX_SHAPE + 1).map((steps) => steps / 20);

/** A Weibull variable's mean square over its squared mean. */
const spreadOf = (shape: number) => gamma(1 + 2 / shape) / gamma(1 + 1 / shape) ** 2;

/** The Weibull law with the points' mean and spread. Those with no RCS have the scenario's law. */
export function fittedRcs({ share, meanM2, meanSquareM4 }: MeasuredRcs, scenario: RcsLaw): RcsLaw {
  const restM2 = clutterScaleM2(scenario) * gamma(1 + 1 / scenario.weibullShape);
  const first = share * meanM2 + (1 - share) * restM2;
  const second = share * meanSquareM4 + (1 - share) * restM2 ** 2 * spreadOf(scenario.weibullShape);
  const spread = first > 0 ? second / first ** 2 : 1;
  const { min, max } = PARAMETERS.clutterRcsM2;
  return {
    clutterRcsM2: clamp(first, min, max),
    weibullShape: least(SHAPES, (shape) => Math.abs(Math.log(spreadOf(shape) / spread)))!,
    rcsConvention: "mean",
  };
}
