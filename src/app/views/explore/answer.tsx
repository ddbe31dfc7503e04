import type { Scenario } from "../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../core/scenario/results.ts";
import type { Summary } from "../../../core/studies/formulas/summary.ts";
import type { JobState } from "../../jobs/use-job.ts";
import { Card } from "../../ui/card.tsx";
import { Failure, Warnings } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { LossBar } from "./loss-bar.tsx";
import { MonteCarlo } from "./monte-carlo.tsx";

export type SummaryJob = JobState<Scenario, Summary>;

const monteCarlo = <MonteCarlo />;

function Facts({ summary }: { summary: SummaryJob }) {
  const { evaluation, scatterersInCell } = summary.value ?? {};
  const facts = [
    { result: "snrDb", ...RESULTS.snrDb, value: evaluation?.snrDb },
    { result: "rangeCellM", ...RESULTS.rangeCellM, value: evaluation?.rangeCellM },
    {
      result: "scatterersInCell",
      label: "Scatterers per cell",
      symbol: "",
      unit: "number",
      value: scatterersInCell,
    },
    { result: "j", ...RESULTS.j, value: evaluation?.j },
  ] as const;

  return (
    <dl className="grid grid-cols-2 gap-x-6 gap-y-2 border-t border-line pt-3 text-[13px] xl:flex xl:gap-x-9">
      {facts.map(({ result, label, symbol, unit, value }) => (
        <div key={result} className="flex gap-x-2 max-md:flex-col">
          <dt className="text-muted">
            {label} <Subscripts>{result === "snrDb" ? "" : symbol}</Subscripts>
          </dt>
          <dd className="font-semibold xl:min-w-14">
            <Readout result={result} value={value} unit={unit} job={summary} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** P_DC, what noise and clutter each cost, and what would help. */
export function Answer({ summary }: { summary: SummaryJob }) {
  const { evaluation, advice } = summary.value ?? {};
  return (
    <Card aria-label="The answer" className="sm:px-5">
      <div className="grid gap-x-8 gap-y-4 sm:grid-cols-[15.5rem_1fr]">
        <div>
          <h2 className="font-semibold">Will this radar see its target?</h2>
          <p className="flex items-baseline gap-2">
            <Readout
              result="pdc"
              value={evaluation?.pdc}
              unit="probability"
              job={summary}
              className="text-5xl leading-[1.2] font-semibold tracking-tight text-accent"
            />
          </p>
          <p className="text-[13px] text-muted">
            <Subscripts>Detection coverage probability P_DC</Subscripts>
          </p>
          {monteCarlo}
        </div>
        <div data-stale={summary.stale} className="flex min-w-0 flex-col justify-between gap-3">
          <p className="min-h-[2lh] text-base leading-snug text-pretty max-md:min-h-[3lh]">
            {advice}
          </p>
          <LossBar summary={summary} />
        </div>
      </div>
      <Facts summary={summary} />
      <Failure {...summary} />
      <Warnings warnings={evaluation?.warnings} />
    </Card>
  );
}
