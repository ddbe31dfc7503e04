import { clsx } from "clsx";
import { useMemo } from "react";
import { formatNumber, formatQuantity } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import type { Metric } from "../../core/scenario/requirement.ts";
import {
  affordableTrials,
  simulateOn,
  type Estimate,
} from "../../core/studies/coverage/simulate.ts";
import type { JobSpec } from "../jobs/policies.ts";
import { useJob } from "../jobs/use-job.ts";
import { useScenario, useSeed } from "../state/document-store.ts";
import { Failure } from "../ui/notice.tsx";
import { Readout } from "../ui/readout.tsx";

interface Request {
  scenario: Scenario;
  seed: number;
  wanted: number;
}

const trialsFor = ({ scenario, wanted }: Request) => affordableTrials(scenario, wanted);

const SIMULATE: JobSpec<Request, Estimate | null> = {
  policy: (request) => (trialsFor(request) === 0 ? "immediate" : "debounced"),
  async run(runner, request, { signal, onProgress }) {
    const { scenario, seed } = request;
    const trials = trialsFor(request);
    return trials === 0 ? null : simulateOn(runner, scenario, { trials, seed, signal, onProgress });
  },
};

/** One metric's estimate, with the ends of its interval. */
function figuresOf(estimate: Estimate, metric: Metric) {
  const { pdc, low, high, pd, pdLow, pdHigh } = estimate;
  return metric === "pd" ? { value: pd, ends: [pdLow, pdHigh] } : { value: pdc, ends: [low, high] };
}

function describe(estimate: Estimate | null | undefined, metric: Metric): string {
  if (estimate === undefined) return "";
  if (estimate === null) return "Too many scatterers to simulate here.";
  const { value, ends } = figuresOf(estimate, metric);
  if (value === undefined) return "";
  if (value === null) return "There is no threshold to simulate.";

  const { trials, actualFalseAlarmRate: rate } = estimate;
  const count = trials < 1e6 ? formatNumber(trials) : `${formatNumber(trials / 1e6, 2)} million`;
  const interval = ends.map((end) =>
    formatQuantity(end ?? null, "probability", (end ?? 0) < 0.01 ? 2 : 4),
  );
  const summary = `95%: ${interval.join("–")}, ${count} trials`;
  if (metric === "pdc" || typeof rate !== "number") return summary;
  const alarms = Math.round(rate * trials);
  return `${summary}, ${formatNumber(alarms, 6)} false ${alarms === 1 ? "alarm" : "alarms"}`;
}

interface MonteCarloProps {
  of: Metric;
  /** Fewer are drawn where these would take more than a second or two. */
  trials: number;
}

/** The same scenario by random trials. They take nothing from the formulas but P_D's threshold. */
export function MonteCarlo({ of: metric, trials: wanted }: MonteCarloProps) {
  const current = useScenario();
  const scenario = useMemo(() => ({ ...current, metric }), [current, metric]);
  const job = useJob(SIMULATE, { scenario, seed: useSeed(), wanted });
  const estimate = job.value;

  return (
    <div className="mt-2.5 text-[13px]">
      <p className="text-muted">
        Monte Carlo check{" "}
        <Readout
          result={metric === "pd" ? "simulatedPd" : "simulatedPdc"}
          value={estimate && figuresOf(estimate, metric).value}
          unit="probability"
          job={job}
          className="ml-1 font-semibold text-ink"
        />
      </p>
      <p
        data-stale={job.stale}
        className={clsx(
          "text-xs text-muted tabular-nums",
          metric === "pd" ? "min-h-lh" : "h-lh whitespace-nowrap",
        )}
      >
        {describe(estimate, metric)}
      </p>
      <Failure {...job} />
    </div>
  );
}
