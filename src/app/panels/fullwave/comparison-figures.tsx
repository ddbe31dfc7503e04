import type { ReactNode } from "react";
import type { FullwaveResult, Theories } from "../../../core/studies/fullwave/result.ts";
import { useReportStatus } from "../../jobs/status.ts";
import { Readout } from "../../ui/readout.tsx";
import { SERIES, THEORY_KEYS } from "./series.ts";

const NOTES: Record<keyof Theories, string> = {
  theorem1: "The paper's: powers add",
  coherentTheory: "Ours: fields add",
  waveTheory: "Ours: shadows, bounces",
};

function Figure(props: {
  series: keyof typeof SERIES;
  note: string;
  stale: boolean;
  children: ReactNode;
}) {
  const { name, pen } = SERIES[props.series];
  return (
    <div className="border-t-3 pt-1.5" style={{ borderColor: pen.colour }}>
      <dt className="text-xs font-medium whitespace-nowrap sm:text-[13px]">{name}</dt>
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

/** The waves' P_DC beside the theories'. */
export function ComparisonFigures({ newest, theories, job }: ComparisonFiguresProps) {
  const { stale } = job;
  useReportStatus(job);
  const interval = newest && `95%: ${newest.low.toFixed(3)} to ${newest.high.toFixed(3)}`;

  return (
    <div className="@container">
      <dl className="grid grid-cols-2 gap-3 @sm:grid-cols-[repeat(4,1fr)]">
        <Figure stale={stale} series="waves" note={interval ?? "Maxwell's equations"}>
          <Readout result="fullwavePdc" value={newest?.pdc ?? null} unit="probability" job={job} />
        </Figure>
        {THEORY_KEYS.map((key) => (
          <Figure key={key} stale={stale} series={key} note={NOTES[key]}>
            <Readout result={key} value={theories?.[key] ?? null} unit="probability" job={job} />
          </Figure>
        ))}
      </dl>
    </div>
  );
}
