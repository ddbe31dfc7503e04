import { useMemo, useRef } from "react";
import { clamp, toDigits, type Scale } from "../../../../core/math/spacing.ts";
import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { SpeedCurve } from "../../../../tasks/design/speed-curve.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { requirementRule } from "../../../panels/chart-data.ts";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartLine, ChartMark, Plot } from "../../../plot/chart/types.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { formatRequired } from "../requirement/wording.ts";

const SPEED = PARAMETERS.targetSpeedMps;
const OFFERED_PULSES = 64;
const CHANCES = { min: 0, max: 1, scale: "linear" } as const;
const BLIND_PEN = { colour: "var(--color-muted)" };

const speed = (value: number) => formatQuantity(value, "m/s");

/** The curve does not depend on the target's own speed, so changing that recomputes nothing. */
export function useSpeedCurve(scenario: Scenario | null): TaskJob<"speedCurve"> {
  return useJob("speedCurve", scenario && { ...scenario, targetSpeedMps: 0 });
}

/** The plot of a job's curve. Before the first answer it is an empty frame. */
export function speedPlot(
  curve: SpeedCurve | undefined,
  scenario: Scenario,
  scales: Record<"x" | "y", Scale>,
): Plot {
  const { key, required } = requirementOf(scenario);
  const { points = [], leastMps = 0.1, mostMps = 10, blindMps = Infinity } = curve ?? {};
  const slowestMps = curve?.slowestMps ?? null;
  const min = scales.x === "log" ? leastMps : 0;
  const marks: ChartMark[] = [blindMps, 2 * blindMps]
    .filter((x) => x <= mostMps)
    .map((x) => ({ name: "Blind speeds", pen: BLIND_PEN, x, y: null }));
  if (slowestMps !== null && slowestMps > min)
    marks.push({ name: `Slowest seen, ${speed(slowestMps)}`, x: slowestMps, y: required });
  const lines: ChartLine[] = [{ name: "This target", pen: seriesPen(0), points }];
  if (curve?.rigidPoints)
    lines.unshift({ name: "A rigid target", pen: seriesPen(1), points: curve.rigidPoints });
  for (const line of lines) line.points = line.points.filter(([x]) => x >= min);
  return {
    data: { lines, marks: [...marks, requirementRule(required)] },
    x: { quantity: SPEED, span: { min, max: mostMps, scale: scales.x } },
    y: {
      quantity: RESULTS[key],
      scale: scales.y,
      span: scales.y === "linear" ? CHANCES : undefined,
    },
  };
}

export function describeSpeeds(curve: SpeedCurve, scenario: Scenario): string {
  const { slowestMps, blindMps, excessRate } = curve;
  const { key, required } = requirementOf(scenario);
  const reaches = `${RESULTS[key].symbol} reaches ${formatRequired(required)}`;
  const range = formatQuantity(scenario.targetRangeM, "m");
  const blind = `A target at a multiple of ${speed(blindMps)} looks still to the filter.`;
  if (slowestMps === null) return `At ${range}, no speed was found at which ${reaches}. ${blind}`;
  const cause = scenario.targetSpreadMps > 0 ? ", by its own spread of speeds" : "";
  const from = slowestMps === 0 ? `even for a target at rest${cause}` : `from ${speed(slowestMps)}`;
  const alarms =
    excessRate === null
      ? ""
      : ` But at that speed the actual false-alarm rate is ${formatNumber(excessRate)}, which fails.`;
  return `At ${range}, ${reaches} ${from}.${alarms} ${blind}`;
}

function pickSpeed(value: number): void {
  changeScenario({ targetSpeedMps: clamp(toDigits(value, 3), SPEED.min, SPEED.max) });
}

function SpeedChartCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const job = useSpeedCurve(useOnScreen(element) ? scenario : null);
  const curve = job.value;
  const drawn = job.answered ?? scenario;
  const x = useAxisScale("design.axes", "speed", "x", "log");
  const y = useAxisScale("design.axes", "speed", "y", "linear");
  const plot = useMemo(() => speedPlot(curve, drawn, { x, y }), [curve, drawn, x, y]);

  return (
    <Card
      ref={element}
      data-figure="speed"
      job={job}
      title="How slow a target does it see?"
      actions={<AxisSwitches list="design.axes" chart="speed" x={x} y={y} />}
    >
      <p className="text-[13px] text-muted">
        <Readout
          result="slowestSpeedMps"
          value={curve?.slowestMps}
          unit="m/s"
          job={job}
          className="mr-1 text-2xl font-semibold text-ink"
        />{" "}
        is the least radial speed seen
      </p>
      <LineChart
        {...plot}
        stale={job.stale}
        cursor={scenario.targetSpeedMps}
        onPick={pickSpeed}
        className="min-h-56 grow"
      />
      <Caption data-stale={job.stale} className="min-h-[2lh]">
        <Subscripts>{curve ? describeSpeeds(curve, drawn) : ""}</Subscripts>
      </Caption>
    </Card>
  );
}

/** The metric against the target's speed, which matters only behind a Doppler filter. */
export function SpeedCard() {
  if (useScenario().pulses > 1) return <SpeedChartCard />;
  const action = (
    <Button small onClick={() => changeScenario({ pulses: OFFERED_PULSES })}>
      Use {OFFERED_PULSES} pulses
    </Button>
  );
  return (
    <Notice tone="info" action={action}>
      With one pulse there is no Doppler filter, so a target’s speed plays no part.
    </Notice>
  );
}
