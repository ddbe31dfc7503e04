import { formatNumber, formatQuantity } from "../../../core/quantity/format.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import {
  affordableTrials,
  simulateOn,
  type Estimate,
} from "../../../core/studies/coverage/simulate.ts";
import type { JobSpec } from "../../jobs/policies.ts";
import { useJob } from "../../jobs/use-job.ts";
import { useScenario, useSeed } from "../../state/document-store.ts";
import { Failure } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";

/** Enough to pin the third decimal, which is the last one shown. */
const WANTED_TRIALS = 4_000_000;
const trialsFor = (scenario: Scenario) => affordableTrials(scenario, WANTED_TRIALS);

const SIMULATE: JobSpec<{ scenario: Scenario; seed: number }, Estimate | null> = {
  policy: ({ scenario }) => (trialsFor(scenario) === 0 ? "immediate" : "debounced"),
  async run(runner, { scenario, seed }, { signal, onProgress }) {
    const trials = trialsFor(scenario);
    return trials === 0 ? null : simulateOn(runner, scenario, { trials, seed, signal, onProgress });
  },
};

function describe(estimate: Estimate | null | undefined): string {
  if (estimate === undefined) return "";
  if (estimate === null) return "Too many scatterers to simulate here.";
  const { low, high, trials } = estimate;
  const count = trials < 1e6 ? formatNumber(trials) : `${formatNumber(trials / 1e6, 2)} million`;
  const [from, to] = [low, high].map((end) =>
    formatQuantity(end, "probability", end < 0.01 ? 2 : 4),
  );
  return `95%: ${from ?? ""}–${to ?? ""}, ${count} trials`;
}

/** The same scenario by random trials, which use none of the formulas. */
export function MonteCarlo() {
  const scenario = useScenario();
  const seed = useSeed();
  const job = useJob(SIMULATE, { scenario, seed });
  const estimate = job.value;

  return (
    <div className="mt-2.5 text-[13px]">
      <p className="text-muted">
        Monte Carlo check{" "}
        <Readout
          result="simulatedPdc"
          value={estimate === null ? null : estimate?.pdc}
          unit="probability"
          job={job}
          className="ml-1 font-semibold text-ink"
        />
      </p>
      <p data-stale={job.stale} className="h-lh text-xs whitespace-nowrap text-muted tabular-nums">
        {describe(estimate)}
      </p>
      <Failure {...job} />
    </div>
  );
}
