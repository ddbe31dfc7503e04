import { useMemo, type ReactNode } from "react";
import type { Quantity } from "../../../../core/scenario/field.ts";
import { conclude } from "../../../../core/studies/fullwave/conclusion.ts";
import { Card } from "../../../ui/card.tsx";
import { LineChart } from "../../../ui/chart/line-chart.tsx";
import { Warnings } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Conclusion } from "./conclusion.tsx";
import { comparisonData, COVERAGE_AXIS, SERIES } from "./series.ts";
import type { FullwaveResult, Theories } from "../../../../core/studies/fullwave/result.ts";

const SCENES: Quantity = { label: "Scenes solved", symbol: "", unit: "number" };

/** The earliest intervals are so wide that they would flatten the rest, so the chart drops them. */
function firstPlotted(solved: number): number {
  return 10 ** Math.max(0, Math.floor(Math.log10(solved / 5)));
}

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

interface ResultsCardProps {
  /** The estimate as it grew. The last is the newest. */
  history: readonly FullwaveResult[];
  /** What to show of the theories until a scene is solved. */
  theories: Theories | undefined;
  /** How many scenes the run aims at. */
  scenes: number;
  busy: boolean;
  stale: boolean;
  /** A lower chart, for use inside other text. */
  small?: boolean;
}

/** The waves beside the two theories: as figures, as a chart, and in words. */
export function ResultsCard({ history, scenes, busy, stale, small, ...props }: ResultsCardProps) {
  const newest = history.at(-1);
  const theories = newest ?? props.theories;
  const first = firstPlotted(newest?.scenes ?? 0);
  const span = useMemo(() => ({ min: first, max: scenes, scale: "log" as const }), [first, scenes]);
  const data = useMemo(
    () =>
      comparisonData(
        theories ? [span.min, span.max].map((x) => [x, theories] as const) : [],
        history
          .filter((estimate) => estimate.scenes >= span.min)
          .map((estimate) => [estimate.scenes, estimate] as const),
      ),
    [history, theories, span],
  );
  const job = { busy, stale };
  const interval = newest && `95%: ${newest.low.toFixed(3)} to ${newest.high.toFixed(3)}`;

  return (
    <Card title="How often is the target seen?">
      <dl className="grid grid-cols-3 gap-3 sm:gap-4">
        <Figure stale={stale} series="waves" note={interval ?? "From Maxwell's equations"}>
          <Readout result="fullwavePdc" value={newest?.pdc ?? null} unit="probability" job={job} />
        </Figure>
        <Figure stale={stale} series="theorem1" note="The paper's: powers add">
          <Readout
            result="theorem1"
            value={theories?.theorem1 ?? null}
            unit="probability"
            job={job}
          />
        </Figure>
        <Figure stale={stale} series="coherentTheory" note="Ours: fields add">
          <Readout
            result="coherentTheory"
            value={theories?.coherentTheory ?? null}
            unit="probability"
            job={job}
          />
        </Figure>
      </dl>
      <LineChart
        data={data}
        x={{ quantity: SCENES, span }}
        y={COVERAGE_AXIS}
        stale={stale}
        className={small ? "h-40" : "min-h-56 grow"}
      />
      <Conclusion
        words={newest && conclude(newest)}
        invitation="Run the check, and the waves' answer closes in here. A theory holds if its line stays inside the shrinking interval. Both theories use q = 1, since that is how waves spread in a plane."
        stale={stale}
      />
      <Warnings warnings={newest?.warnings} />
    </Card>
  );
}
