import { useMemo } from "react";
import { isValidityWarning } from "../../../../core/errors.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { Mark, Panel } from "../../../../core/studies/figures/types.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { linesOf, marksOf, requirementRule } from "../../../panels/chart-data.ts";
import { usePinLayers } from "../../../panels/use-pin-layers.ts";
import { useScenario } from "../../../state/document-store.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { describeSpeeds, speedPlot, useSpeedCurve } from "../detection/speed-card.tsx";
import { Part, Points } from "../../../panels/report/part.tsx";

interface ChartSectionProps {
  title: string;
  panel: Panel;
  marks?: readonly Mark[];
  note?: string;
}

/** Legends are small on paper. */
export const CHART_PART = "[&_ul]:gap-x-2 [&_ul]:text-[10px]";

export function SpeedSection() {
  const scenario = useScenario();
  const job = useSpeedCurve(scenario);
  const curve = job.value;
  const plot = useMemo(
    () => speedPlot(curve, scenario, { x: "log", y: "linear" }),
    [curve, scenario],
  );
  const title = `${RESULTS[scenario.metric].symbol} against speed`;
  return (
    <Part title={title} data-figure="report-speed" aria-busy={job.busy} className={CHART_PART}>
      <LineChart {...plot} cursor={scenario.targetSpeedMps} className="h-48" />
      {curve && <Points points={[describeSpeeds(curve, scenario)]} />}
      <Failure {...job} />
    </Part>
  );
}

/** Unlike a view's charts, it computes whether or not it is on the screen. */
export function ChartSection({ title, panel, marks, note }: ChartSectionProps) {
  const scenario = useScenario();
  const job = useJob(
    "theoryFigure",
    useMemo(() => ({ panel, scenario }), [panel, scenario]),
  );
  const figure = job.value;
  const { layers, busy, failed } = usePinLayers({ panel, span: figure?.xSpan });
  const { required } = requirementOf(scenario);

  const data = useMemo(
    () => ({
      lines: figure ? [...linesOf(panel, figure, layers.lines.length > 0), ...layers.lines] : [],
      marks: [
        ...marksOf(panel, [...(figure?.marks ?? []), ...(marks ?? [])]),
        requirementRule(required),
        ...layers.marks,
      ],
    }),
    [panel, figure, layers, marks, required],
  );
  const warnings = figure?.warnings.filter(({ code }) => !isValidityWarning(code)) ?? [];
  const notes = [...(note ? [note] : []), ...warnings.map(({ message }) => message)];

  return (
    <Part title={title} data-figure={panel.id} aria-busy={job.busy || busy} className={CHART_PART}>
      <LineChart
        data={data}
        x={{ quantity: PARAMETERS[panel.x], span: figure?.xSpan ?? panel.xSpan }}
        y={{ quantity: RESULTS[panel.y], scale: panel.yScale }}
        cursor={scenario[panel.x]}
        className="h-48"
      />
      {notes.length > 0 && <Points points={notes} />}
      <Failure {...(failed ?? job)} />
    </Part>
  );
}
