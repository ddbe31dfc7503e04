import { sum } from "d3-array";
import type { Warning } from "../../errors.ts";
import { fractionAt } from "../../math/spacing.ts";
import type { ScenarioInput } from "../../scenario/parameters.ts";
import { checkSeed } from "../../scenario/check-value.ts";
import { hybridFigure, type FigureTasks } from "./hybrid/hybrid-figure.ts";
import type { Runner, RunOptions } from "../../runner/runner.ts";
import { simulatedSeries } from "./simulated-series.ts";
import { resolveRequest, unusedKeyWarnings, type FigureChoices } from "./figure-request.ts";
import { withIntervals } from "./simulated-curve.ts";
import type { Figure, PanelRequest, SampledSeries } from "./types.ts";

export interface FigureProgress {
  /** From 0 to 1. */
  fraction: number;
}

export interface FigureOptions extends FigureChoices, RunOptions<FigureProgress> {
  seed?: number;
}

const DOTS_LEFT_OUT: Warning = {
  code: "dots-left-out",
  message: "Some dots are left out, as their range cell is too crowded to simulate.",
};

async function withDots(
  runner: Runner<FigureTasks>,
  request: PanelRequest,
  { seed, signal, trials, onProgress }: FigureOptions,
): Promise<Figure> {
  const theory = await runner.run("theoryFigure", request, { signal });
  const { xSpan } = theory;

  // Dots finish from left to right, so the last one tells how far its series has got.
  const reach = ({ points }: SampledSeries) => fractionAt(xSpan, points.at(-1)?.[0] ?? xSpan.min);
  const report = (series: SampledSeries[]) =>
    onProgress?.({ fraction: sum(series, reach) / series.length });

  const overCurves = { ...request, panel: { ...request.panel, xSpan } };
  const dots = await simulatedSeries(runner, overCurves, {
    seed,
    signal,
    trials,
    onProgress: report,
  });
  const isWhole = dots.every(
    (series) => series.points[0]?.[0] === xSpan.min && reach(series) === 1,
  );
  return {
    ...theory,
    series: [...theory.series, ...dots],
    warnings: isWhole ? theory.warnings : [...theory.warnings, DOTS_LEFT_OUT],
  };
}

function compute(
  runner: Runner<FigureTasks>,
  request: PanelRequest,
  options: FigureOptions,
): Promise<Figure> {
  if (request.panel.hybrid) return hybridFigure(runner, request, options);
  if (options.simulate) return withDots(runner, request, options);
  return runner.run("theoryFigure", request, { signal: options.signal });
}

/** One whole panel of Figs. 3 to 5, from a caller's unchecked input. */
export async function figureOn(
  runner: Runner<FigureTasks>,
  id: string,
  scenario?: ScenarioInput,
  options: FigureOptions = {},
): Promise<Figure> {
  const request = resolveRequest(id, scenario, options);
  const figure = await compute(runner, request, { ...options, seed: checkSeed(options.seed) });
  return {
    ...figure,
    series: figure.series.map(withIntervals),
    warnings: [...unusedKeyWarnings(request), ...figure.warnings],
  };
}
