import { useMemo, useRef } from "react";
import { toDigits } from "../../../../core/math/rounding.ts";
import { clamp, type Span } from "../../../../core/math/spacing.ts";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { Roc } from "../../../../tasks/design/roc.ts";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { useCoverage } from "../../../jobs/use-coverage.ts";
import { useTask } from "../../../jobs/use-task.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { REFERENCE_PEN, seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartLine } from "../../../plot/chart/types.ts";
import { Failure, Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/use-on-screen.ts";
import { rocSentence } from "./roc-sentence.ts";
import { usePinRocs } from "./use-pin-rocs.ts";

const RATE = PARAMETERS.falseAlarmRate;
const PD: Quantity = { label: "Detection probability", symbol: "P_D", unit: "probability" };

function linesOf(roc: Roc | undefined): ChartLine[] {
  if (!roc) return [];
  return [
    { name: "This scenario", pen: seriesPen(0), points: roc.withClutter },
    { name: "Without clutter", pen: REFERENCE_PEN, points: roc.withoutClutter },
  ];
}

function pickRate(rate: number): void {
  changeScenario({ falseAlarmRate: clamp(toDigits(rate, 2), RATE.min, RATE.max) });
}

/** The ROC curve, with and without clutter. */
export function RocCard() {
  const element = useRef<HTMLElement>(null);
  const onScreen = useOnScreen(element);
  const scenario = useScenario();
  const wanted = onScreen ? scenario : null;
  const job = useTask("roc", wanted, false);
  const roc = job.value;
  // P_DC follows the curve's scenario, so that it is not recomputed at every step of a drag.
  const coverage = useCoverage(onScreen ? (job.answered ?? null) : null);
  const pdc = coverage.answered === job.answered ? coverage.value?.pdc : undefined;
  const pins = usePinRocs(onScreen);

  const xScale = useAxisScale("design.axes", "roc", "x", "log");
  const yScale = useAxisScale("design.axes", "roc", "y", "linear");
  const rate = scenario.falseAlarmRate;
  const leastRate = rate < RATE.slider.min ? RATE.min : RATE.slider.min;

  const chart = useMemo(() => {
    const span: Span = { min: xScale === "log" ? leastRate : 0, max: RATE.max, scale: xScale };
    const lines = [...linesOf(roc), ...pins.lines].map((line) => ({
      ...line,
      points: line.points.filter(([x]) => x >= leastRate),
    }));
    return { data: { lines }, x: { quantity: RATE, span }, y: { quantity: PD, scale: yScale } };
  }, [roc, pins.lines, leastRate, xScale, yScale]);
  const plot = useMemo(
    () => <LineChart {...chart} cursor={rate} onPick={pickRate} />,
    [chart, rate],
  );
  const switches = useMemo(
    () => <AxisSwitches list="design.axes" chart="roc" x={xScale} y={yScale} />,
    [xScale, yScale],
  );

  return (
    <Card
      ref={element}
      data-figure="roc"
      aria-busy={job.busy || coverage.busy || pins.job.busy}
      title="Detection against false alarms"
      actions={switches}
    >
      <div data-stale={job.stale} className="flex flex-col gap-3">
        {plot}
        <Caption className="min-h-[5lh]">
          <Subscripts>{`${rocSentence(roc, pdc)} P_D is our addition to the paper.`}</Subscripts>
        </Caption>
      </div>
      <Warnings warnings={roc?.warnings} />
      <Failure {...job} />
      <Failure {...pins.job} />
    </Card>
  );
}
