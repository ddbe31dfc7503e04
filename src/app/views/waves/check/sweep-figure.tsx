import { useMemo } from "react";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useReportStatus } from "../../../jobs/status.ts";
import type { PageRunner } from "../../../jobs/workers.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { concludeSweep, sweepWarnings } from "../../../panels/fullwave/conclusion.ts";
import { Conclusion } from "./results-card.tsx";
import type { Run } from "../../../jobs/fullwave-run.ts";
import { comparisonData, COVERAGE_AXIS } from "../../../panels/fullwave/series.ts";
import { curveThrough, spanOf, type SweptKey } from "./sweep-points.ts";

function theoriesAlong(
  runner: PageRunner,
  { points, swept }: { points: readonly Scenario[]; swept: SweptKey },
) {
  return Promise.all(
    curveThrough(points, swept).map(
      async (scenario) =>
        [scenario[swept], await runner.run("fullwaveTheories", scenario)] as const,
    ),
  );
}

interface SweepFigureProps {
  swept: SweptKey;
  points: readonly Scenario[];
  /** The run of those points, once there is one. */
  run: Run | undefined;
  stale: boolean;
}

export function SweepFigure({ swept, points, run, stale }: SweepFigureProps) {
  const sweep = useMemo(() => ({ points, swept }), [points, swept]);
  const theories = useJob({ policy: "immediate", run: theoriesAlong }, sweep);
  const estimates = useMemo(
    () =>
      points.flatMap((scenario, point) => {
        const newest = run?.histories[point]?.at(-1);
        return newest ? [[scenario[swept], newest] as const] : [];
      }),
    [points, run, swept],
  );
  const data = useMemo(
    () => comparisonData(theories.value ?? [], estimates),
    [theories.value, estimates],
  );
  const span = useMemo(() => spanOf(points, swept), [points, swept]);
  const busy = theories.busy || run?.status === "running";
  useReportStatus({ busy, error: theories.error ?? (stale ? undefined : run?.error) });

  return (
    <div className="flex min-w-0 flex-1 flex-col gap-3" aria-busy={busy}>
      <Failure error={theories.error} retry={theories.retry} />
      <LineChart
        data={data}
        x={{ quantity: PARAMETERS[swept], span }}
        y={COVERAGE_AXIS}
        stale={stale || theories.stale}
        className="h-72"
      />
      <Conclusion
        words={estimates.length > 0 ? concludeSweep(estimates, PARAMETERS[swept].unit) : undefined}
        invitation="The lines are the theories. Run the sweep, and the waves fill in as dots, a scene for each in turn."
        stale={stale}
      />
      <Warnings warnings={sweepWarnings(estimates, PARAMETERS[swept].unit)} />
    </div>
  );
}
