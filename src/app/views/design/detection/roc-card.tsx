import { useMemo, useRef } from "react";
import { shallow } from "zustand/shallow";
import type { Pin } from "../../../../core/document/pins.ts";
import { clamp, toDigits, type Span } from "../../../../core/math/spacing.ts";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { Roc } from "../../../../tasks/design/roc.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { pinPen, REFERENCE_PEN, seriesPen } from "../../../plot/chart/pens.ts";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import type { ChartLine } from "../../../plot/chart/types.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/observers.ts";

const PIN_ROCS: JobSpec<readonly Pin[], Map<Pin["scenario"], Roc>> = {
  policy: "debounced",
  async run(runner, pins, { signal }) {
    const rocs = new Map<Pin["scenario"], Roc>();
    for (const { scenario } of pins)
      rocs.set(scenario, await runner.run("roc", scenario, { signal }));
    return rocs;
  },
};

/** The pinned scenarios' curves. They are a job apart, so that no slider recomputes them. */
function usePinRocs(onScreen: boolean) {
  const pins = usePins();
  const job = useJob(PIN_ROCS, onScreen && pins.length > 0 ? pins : null);
  const rocs = job.value;
  const lines = useMemo(
    () =>
      pins.flatMap(({ name, scenario }, index): ChartLine[] => {
        const points = rocs?.get(scenario)?.withClutter;
        return points ? [{ name, plain: true, pen: pinPen(index), points }] : [];
      }),
    [pins, rocs],
  );
  return { lines, job };
}

/** Clutter that raises the threshold by less than this is not what sets it. */
const NOTICEABLE_DB = 0.5;

const DIFFERENCE =
  "P_DC asks the echo to beat its own cell; P_D, a threshold that keeps false alarms rare.";

const SET_FOR_NOISE =
  "The axis is the rate that is set, for which the threshold is chosen. In clutter the actual rate can be far higher: the verdict gives it.";

function chance(value: number): string {
  return formatQuantity(value, "probability");
}

function decibels(value: number): string {
  return formatQuantity(Math.round(10 * Math.abs(value)) / 10, "dB");
}

/** Why P_D is not P_DC, in this scenario's own numbers. */
function rocSentence(roc: Roc | undefined, pdc: number | null | undefined): string {
  if (roc && !roc.threshold && roc.pd !== null) return `${DIFFERENCE} ${SET_FOR_NOISE}`;
  if (!roc?.threshold || roc.pd === null) return DIFFERENCE;
  const { raisedDb, overEchoDb } = roc.threshold;
  const figures =
    typeof pdc === "number"
      ? `P_D is ${chance(roc.pd)} where P_DC is ${chance(pdc)}.`
      : `P_D is ${chance(roc.pd)}.`;
  const place = `${decibels(overEchoDb)} ${overEchoDb > 0 ? "above" : "below"} the target's mean echo`;
  const cause =
    raisedDb < NOTICEABLE_DB
      ? `Here noise sets that threshold, ${place}.`
      : `Scatterers push that up by ${decibels(raisedDb)}, to ${place}. ` +
        `Without them P_D would be ${chance(roc.pdWithoutClutter)}.`;
  return `${figures} ${DIFFERENCE} ${cause}`;
}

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
  const job = useJob("roc", wanted);
  const roc = job.value;
  // P_DC follows the curve's scenario, so that it is not recomputed at every step of a drag.
  const coverage = useJob("coverage", onScreen ? (job.answered ?? null) : null);
  const pdc = shallow(coverage.answered, job.answered) ? coverage.value?.pdc : undefined;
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
      job={job}
      extras={[{ busy: coverage.busy }, pins.job]}
      title="Detection against false alarms"
      actions={switches}
    >
      <div data-stale={job.stale} className="flex flex-col gap-3">
        {plot}
        <Caption className="min-h-[5lh]">
          <Subscripts>{`${rocSentence(roc, pdc)} P_D is our addition to the paper.`}</Subscripts>
        </Caption>
      </div>
    </Card>
  );
}
