import { clsx } from "clsx";
import { useMemo } from "react";
import { LESSON_CONTROLS } from "../../../../../core/document/settings/learn.ts";
import { clamp, fractionAt, type Span } from "../../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import { RESULTS } from "../../../../../core/scenario/results.ts";
import type { PowerLevels } from "../../../../../tasks/design/power-levels.ts";
import type { PowerCurve } from "../../../../../tasks/lesson/power-curve.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { REFERENCE_PEN, seriesPen } from "../../../../plot/chart/pens.ts";
import type { ChartData } from "../../../../plot/chart/types.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { Stage, StepChart } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";

/** Every level that the step's controls can reach, in dBm. */
const LEVELS: Span = { min: -120, max: -10, scale: "linear" };

function Bar({ name, dbm, ink }: { name: string; dbm: number | null | undefined; ink: string }) {
  const share = clamp(fractionAt(LEVELS, dbm ?? LEVELS.min), 0, 1);
  return (
    <>
      <span className="font-medium">{name}</span>
      <span className="h-3 rounded-full bg-sunken">
        <span
          className={clsx("block h-full rounded-full", ink)}
          style={{ width: `${100 * share}%` }}
        />
      </span>
      <span className="text-right text-muted tabular-nums">
        {dbm === undefined ? "?" : formatQuantity(dbm, "dBm")}
      </span>
    </>
  );
}

/** What reaches the receiver, on average. The clutter's level waits for the prediction. */
function LevelBars({ levels, revealed }: { levels?: PowerLevels; revealed: boolean }) {
  return (
    <div className="grid grid-cols-[auto_1fr_4.75rem] items-center gap-x-3 gap-y-1 border-b border-line px-1 pb-2.5 text-[13px]">
      <Bar name="Target’s echo" dbm={levels?.echoDbm} ink="bg-target" />
      <Bar name="Clutter" dbm={revealed ? levels?.meanClutterDbm : undefined} ink="bg-clutter" />
      <Bar name="Noise" dbm={levels?.noiseDbm} ink="bg-noise" />
    </div>
  );
}

const POWER = LESSON_CONTROLS["learn.powerDbm"];
const Y_AXIS = { quantity: RESULTS.pdc, scale: "linear" } as const;
const CEILING_PEN = { colour: "var(--color-clutter)" };

function chartOf(curve: PowerCurve | undefined, revealed: boolean): ChartData {
  if (!curve) return { lines: [] };
  const known = curve.withClutter.filter(([powerDbm]) => revealed || powerDbm <= POWER.default);
  const lines = [
    { name: "Among clutter", pen: seriesPen(0), points: known },
    { name: "In an empty field", pen: REFERENCE_PEN, points: curve.withoutClutter },
  ];
  const ceiling = { name: "The clutter’s ceiling", pen: CEILING_PEN, x: null, y: curve.ceiling };
  return { lines, marks: revealed ? [ceiling] : [] };
}

function describe(curve: PowerCurve | undefined, revealed: boolean): string {
  const opening = "A chart of how often the target is seen, against transmitted power.";
  if (!curve || !revealed)
    return `${opening} In an empty field it rises to 1. Among clutter it is drawn only up to 0 dBm.`;
  return `${opening} Among clutter it levels off at ${formatQuantity(curve.ceiling, "probability")}.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const job = useJob("powerCurve", { scenario, span: POWER.slider });
  const curve = job.value;
  const data = useMemo(() => chartOf(curve, revealed), [curve, revealed]);
  const live = { job, className: "font-semibold" };
  return (
    <Stage
      job={job}
      description={describe(curve, revealed)}
      picture={
        <>
          <LevelBars levels={curve?.levels} revealed={revealed} />
          <StepChart data={data} y={Y_AXIS} stale={job.stale} />
        </>
      }
      answer={
        <>
          <p>
            The clutter is lit by the same transmitter, so its echoes grow just as fast as the
            target’s. Power only beats the noise.
          </p>
          <p>
            P<sub>DC</sub> is now{" "}
            <Readout result="pdc" value={curve?.pdc} unit="probability" {...live} />, and no power
            takes it past <Readout value={curve?.ceiling} unit="probability" {...live} />. Beyond{" "}
            <Readout
              result="saturationPowerDbm"
              value={curve?.saturationPowerDbm}
              unit="dBm"
              {...live}
            />{" "}
            there is under 1% left to gain.
          </p>
        </>
      }
    />
  );
}

export const POWER_STEP: Step = {
  title: "What does more power buy?",
  text: [
    "The obvious cure for a missed target is a stronger transmitter. In an empty field it works: the echo climbs clear of the noise.",
    "Power is counted in dBm. 0 dBm is a milliwatt, and every 10 more is ten times as much.",
  ],
  prediction: {
    question:
      "With an object to every 100 m², go from a milliwatt to a kilowatt. The target is seen…",
    choices: ["Nearly every time", "Only a little more often", "Less often than before"],
    right: 1,
  },
  start: {},
  controls: ["learn.powerDbm", "learn.powerDensityPerM2"],
  Live,
  explore: { view: "explore", settings: { "explore.x": "txPowerDbm", "explore.y": "pdc" } },
};
