import { memo } from "react";
import { formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { VerdictChips } from "../../../panels/verdict-chips.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { atAnyRange } from "../requirement/use-reach.ts";
import { metricOf, useVerdictJobs } from "../requirement/use-verdict.ts";

interface CellProps {
  /** Under the requirement that it is judged by. */
  scenario: Scenario;
}

export const VerdictCell = memo(function VerdictCell({ scenario }: CellProps) {
  const jobs = useVerdictJobs(scenario);
  const { key, required } = requirementOf(scenario);
  const { job, value } = metricOf(scenario, jobs);
  const found = job.error === undefined ? (value ?? null) : null;
  const whyNone = job.error ?? (value === null ? job.value?.warnings.at(-1)?.message : undefined);
  const { pd = null, actualFalseAlarmRate = null } = jobs.detection.value ?? {};
  const other =
    key === "pd"
      ? `P_FA ${formatQuantity(actualFalseAlarmRate, "number")}`
      : `P_D ${formatBeside(pd, scenario.requiredPd)}`;
  return (
    <td aria-busy={job.busy || jobs.detection.busy} title={whyNone} className="align-top">
      <div className="flex flex-col items-end gap-0.5">
        <span data-stale={job.stale} className="text-[15px] font-semibold">
          {formatBeside(found, required)}
        </span>
        <span data-stale={jobs.detection.stale} className="text-xs text-muted">
          <Subscripts>{other}</Subscripts>
        </span>
        {found !== null && <VerdictChips small metric={key} {...jobs} />}
        {found !== null && job.value?.method === "simulated" && (
          <span className="text-xs text-muted">simulated</span>
        )}
        {whyNone !== undefined && <span className="text-xs text-muted">not computed</span>}
      </div>
    </td>
  );
});

export const ReachCell = memo(function ReachCell({ scenario }: CellProps) {
  const job = useJob("reach", atAnyRange(scenario));
  const { greatestRangeM, excessRate = null, isUndecided } = job.value ?? {};
  return (
    <td title={job.error}>
      <Readout value={greatestRangeM} unit="m" job={job} className="font-medium" />
      {excessRate !== null && (
        <span className="block text-xs text-error">too many false alarms</span>
      )}
      {isUndecided && <span className="block text-xs text-muted">may be farther</span>}
    </td>
  );
});

export const SnrCell = memo(function SnrCell({ scenario }: CellProps) {
  const { value, error, stale, busy } = useJob("powerLevels", scenario);
  const snrDb = value && error === undefined ? value.echoDbm - value.noiseDbm : null;
  return (
    <td data-stale={stale} aria-busy={busy} title={error} className="font-medium">
      {formatQuantity(snrDb, "dB")}
    </td>
  );
});
