import { weibullExceededBy } from "../../core/math/random/distributions.ts";
import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import { clutterScaleM2 } from "../../core/radar/link-budget.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage } from "../../core/theory/coverage.ts";

const CURVE_POINTS = 25;
const CROWD = 100;

type Convention = Scenario["rcsConvention"];

export interface ClutterShape {
  /** The RCS of a hundred typical scatterers, faintest first: one from each percentile. */
  crowdM2: number[];
  scaleM2: number;
  meanM2: number;
  /** At the scenario's shape, with σ_c read each way. */
  pdc: Record<Convention, number>;
  /** At α = 1, where the mean is the scale. */
  exponentialPdc: number;
  curves: Record<Convention, [shape: number, pdc: number][]>;
}

/** The spread of the clutter's RCS, and P_DC across a span of Weibull shapes. */
export function clutterShape(request: { scenario: Scenario; span: Span }): ClutterShape {
  const { scenario, span } = request;
  const shape = scenario.weibullShape;
  const pdcAt = (weibullShape: number, rcsConvention: Convention) =>
    detectionCoverage({ ...scenario, weibullShape, rcsConvention });
  const curveOf = (convention: Convention) =>
    evenlySpaced(span, CURVE_POINTS).map((at): [number, number] => [at, pdcAt(at, convention)]);

  const scaleM2 = clutterScaleM2(scenario);
  const scaleOfUnitMean = clutterScaleM2({ ...scenario, clutterRcsM2: 1, rcsConvention: "mean" });
  return {
    crowdM2: Array.from(
      { length: CROWD },
      (_, rank) => scaleM2 * weibullExceededBy(1 - (rank + 0.5) / CROWD, shape),
    ),
    scaleM2,
    meanM2: scaleM2 / scaleOfUnitMean,
    pdc: { mean: pdcAt(shape, "mean"), scale: pdcAt(shape, "scale") },
    exponentialPdc: pdcAt(1, "scale"),
    curves: { mean: curveOf("mean"), scale: curveOf("scale") },
  };
}
