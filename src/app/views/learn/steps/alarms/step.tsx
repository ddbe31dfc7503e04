import { useMemo } from "react";
import { LESSON_CONTROLS } from "../../../../../core/document/settings/learn.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import { DEFAULT_SCENARIO } from "../../../../../core/scenario/parameters.ts";
import type { AlarmLevels } from "../../../../../tasks/lesson/alarm-levels.ts";
import type { SuppressionCurves } from "../../../../../tasks/lesson/suppression-curves.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { seriesPen } from "../../../../plot/chart/pens.ts";
import type { ChartData } from "../../../../plot/chart/types.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { Stage, StepChart } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { Hills, LEVELS_DB } from "./hills.tsx";

const SUPPRESSION = LESSON_CONTROLS["learn.suppressionDb"];
const Y_AXIS = {
  quantity: { label: "Chance", symbol: "", unit: "probability" },
  scale: "linear",
  span: { min: 0, max: 1, scale: "linear" },
} as const;
const PD_PEN = { ...seriesPen(1), colour: "var(--color-target)" };

function chartOf(curves: SuppressionCurves | undefined, revealed: boolean): ChartData {
  if (!curves) return { lines: [] };
  const pdc = { name: "Coverage P_DC", pen: seriesPen(0), points: curves.pdc };
  const pd = { name: "Detection probability P_D", pen: PD_PEN, points: curves.pd };
  return { lines: revealed ? [pdc, pd] : [pdc] };
}

const decibels = (value: number) => formatQuantity(Math.round(10 * value) / 10, "dB");

function placeOfThreshold({ thresholdDb, echoDb }: AlarmLevels): string {
  const overDb = thresholdDb - echoDb;
  return `${decibels(Math.abs(overDb))} ${overDb > 0 ? "above" : "below"} the target’s mean echo`;
}

function describe(levels: AlarmLevels | undefined, revealed: boolean): string {
  const opening = "How often each power is received, without the target and with it.";
  if (!levels) return opening;
  const hills = `${opening} The target’s mean echo is ${decibels(levels.echoDb)} above the noise.`;
  if (!revealed) return hills;
  return `${hills} The alarm’s threshold is ${placeOfThreshold(levels)}. A chart shows the chance of an alarm climbing towards the coverage as the clutter is suppressed.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const { falseAlarmRate } = scenario;
  const job = useJob("alarmLevels", { scenario, spanDb: LEVELS_DB });
  // The curves hold still while the suppression moves.
  const curvesRequest = useMemo(
    () => ({ scenario: { ...DEFAULT_SCENARIO, falseAlarmRate }, span: SUPPRESSION.slider }),
    [falseAlarmRate],
  );
  const curves = useJob("suppressionCurves", curvesRequest);
  const levels = job.value;
  const data = useMemo(() => chartOf(curves.value, revealed), [curves.value, revealed]);
  const chance = { job, unit: "probability", className: "font-semibold" } as const;
  return (
    <Stage
      job={curves.busy || curves.error ? curves : job}
      description={describe(levels, revealed)}
      picture={
        <>
          <Hills levels={levels} revealed={revealed} />
          <p className="grid gap-x-4 border-t border-line px-2 pt-1.5 text-[13px] sm:grid-cols-2">
            <span>
              Beats its cell, P<sub>DC</sub>: <Readout value={levels?.pdc} {...chance} />
            </span>
            <span>
              Raises the alarm, P<sub>D</sub>:{" "}
              {revealed ? <Readout value={levels?.pd} {...chance} /> : "?"}
            </span>
          </p>
          <StepChart data={data} y={Y_AXIS} stale={curves.stale} className="min-h-32" />
        </>
      }
      answer={
        <>
          <p>
            A scatterer can pass for a target, so the threshold must clear the clutter. It is now{" "}
            {levels ? placeOfThreshold(levels) : "…"}: P<sub>D</sub> is{" "}
            <Readout result="pd" value={levels?.pd} {...chance} />, where P<sub>DC</sub> is{" "}
            <Readout result="pdc" value={levels?.pdc} {...chance} />.
          </p>
          <p>
            Suppress the clutter, as radars do by ignoring what stands still, and the gap closes.
          </p>
        </>
      }
    />
  );
}

export const ALARMS_STEP: Step = {
  title: "Would the alarm go off?",
  text: [
    "P_DC asks if the echo beats all else in its cell. But a radar hears only the total, and sounds an alarm above a fixed threshold. The chance of that, P_D, is our addition to the paper.",
  ],
  prediction: {
    question: "Allow one false alarm in a million looks. With no suppression, P_D is…",
    choices: ["About the same as P_DC", "About half of P_DC", "Almost zero"],
    right: 2,
  },
  start: {},
  controls: ["learn.suppressionDb", "learn.falseAlarmRate"],
  Live,
  explore: { view: "design" },
};
