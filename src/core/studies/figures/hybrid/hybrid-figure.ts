import { mean } from "../../../math/statistics.ts";
import { checkSeed } from "../../../scenario/check-value.ts";
import type { Figure, PanelRequest } from "../types.ts";
import { mapConcurrent } from "../../../runner/map-concurrent.ts";
import type { Runner, RunOptions } from "../../../runner/runner.ts";
import type { FieldProgress } from "../../waves/field-result.ts";
import { planRuns, runWarnings, solveRun, type FieldRunTasks } from "./field-runs.ts";
import { hybridDots, type HybridDotTasks } from "./hybrid-dots.ts";
import type { meanPathGains } from "./mean-path-gain.ts";
import type { theoryFigureSteps } from "../theory-figure.ts";

export interface FigureTasks extends FieldRunTasks, HybridDotTasks {
  theoryFigure: typeof theoryFigureSteps;
  meanPathGains: typeof meanPathGains;
}

export interface HybridOptions extends RunOptions<FieldProgress> {
  seed?: number;
}

/** A panel of Fig. 3: the formula's lines, then the hybrid's dots from nine fresh FDTD runs. */
export async function hybridFigure(
  runner: Runner<FigureTasks>,
  request: PanelRequest,
  { signal, onProgress, ...options }: HybridOptions = {},
): Promise<Figure> {
  const seed = checkSeed(options.seed);
  const theory = await runner.run("theoryFigure", request, { signal });

  const plans = planRuns(request.panel);
  const fractions = plans.map(() => 0);
  const runs = await mapConcurrent(plans, runner.width, async (plan, index) => {
    const advance = ({ fraction }: FieldProgress) => {
      fractions[index] = fraction;
      onProgress?.({ fraction: mean(fractions) });
    };
    const run = await solveRun(runner, plan, { seed, signal, onProgress: advance });
    advance({ fraction: 1 });
    return run;
  });

  const gains = await runner.run("meanPathGains", runs, { signal });
  const { series, gap } = await hybridDots(runner, request, gains, { seed, signal });
  return {
    ...theory,
    series: [...theory.series, ...series],
    marks: gap ? [...theory.marks, gap.mark] : theory.marks,
    warnings: [...theory.warnings, ...runWarnings(runs)],
  };
}
