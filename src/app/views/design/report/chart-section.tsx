import { useMemo } from "react";
import { isValidityWarning } from "../../../../core/errors.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { linesOf, marksOf, requirementRule } from "../../../panels/chart-data.ts";
import { usePinLayers } from "../../../panels/use-pin-layers.ts";
import { useScenario } from "../../../state/document-store.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { Part, Points } from "./part.tsx";

/** Unlike a view's charts, it computes whether or not it is on the screen. */
export function ChartSection({ title, panel }: { title: string; panel: Panel }) {
  const scenario = useScenario();
  const job = useJob(
    "theoryFigure",
    useMemo(() => ({ panel, scenario }), [panel, scenario]),
  );
  const figure = job.value;
  const { layers, busy, failed } = usePinLayers({ panel, span: figure?.xSpan });
  const { requiredPdc } = scenario;

  const data = useMemo(
    () => ({
      lines: figure ? [...linesOf(panel, figure, layers.lines.length > 0), ...layers.lines] : [],
      marks: [
        ...marksOf(panel, figure?.marks ?? []),
        requirementRule(requiredPdc),
        ...layers.marks,
      ],
    }),
    [panel, figure, layers, requiredPdc],
  );
  const notes = figure?.warnings.filter(({ code }) => !isValidityWarning(code)) ?? [];

  return (
    <Part
      title={title}
      data-figure={panel.id}
      aria-busy={job.busy || busy}
      className="[&_ul]:gap-x-2 [&_ul]:text-[10px]"
    >
      <LineChart
        data={data}
        x={{ quantity: PARAMETERS[panel.x], span: figure?.xSpan ?? panel.xSpan }}
        y={{ quantity: RESULTS.pdc, scale: panel.yScale }}
        cursor={scenario[panel.x]}
        className="h-48"
      />
      {notes.length > 0 && <Points points={notes.map(({ message }) => message)} />}
      <Failure {...(failed ?? job)} />
    </Part>
  );
}
