import type { ReactNode } from "react";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";
import { useReportStatus } from "../../jobs/status.ts";
import { Readout } from "../../ui/readout.tsx";
import { SERIES } from "./series.ts";

const THEORIES = [
  ["theorem1", "The paper's: powers add"],
  ["coherentTheory", "Ours: fields add"],
] as const;

function Figure(props: {
  series: keyof typeof SERIES;
  note: string;
  stale: boolean;
  children: ReactNode;
}) {
  const { name, pen } = SERIES[props.series];
  return (
    <div className="min-w-0 border-t-3 pt-1.5" style={{ borderColor: pen.colour }}>
      <dt className="text-xs font-medium sm:text-[13px]">{name}</dt>
      <dd className="text-2xl font-semibold tracking-tight sm:text-3xl">{props.children}</dd>
      <dd className="text-xs text-muted tabular-nums" data-stale={props.stale}>
        {props.note}
      </dd>
    </div>
  );
}

interface ComparisonFiguresProps {
  newest: FullwaveResult | undefined;
  theories: Theories | undefined;
  job: { busy: boolean; stale: boolean };
}

/** The waves' P_DC beside the two theories'. */
export function ComparisonFigures({ newest, theories, job }: ComparisonFiguresProps) {
  const { stale } = job;
  useReportStatus(job);
  const interval = newest && `95%: ${newest.low.toFixed(3)} to ${newest.high.toFixed(3)}`;

  return (
    <dl className="grid grid-cols-3 gap-3 sm:gap-4">
      <Figure stale={stale} series="waves" note={interval ?? "From Maxwell's equations"}>
        <Readout result="fullwavePdc" value={newest?.pdc ?? null} unit="probability" job={job} />
      </Figure>
      {THEORIES.map(([key, note]) => (
        <Figure key={key} stale={stale} series={key} note={note}>
          <Readout result={key} value={theories?.[key] ?? null} unit="probability" job={job} />
        </Figure>
      ))}
    </dl>
  );
}
