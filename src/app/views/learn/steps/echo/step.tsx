import type { Span } from "../../../../../core/math/spacing.ts";
import { formatNumber, formatQuantity } from "../../../../../core/quantity/format.ts";
import type { EchoLooks } from "../../../../../tasks/lesson/echo-looks.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { RADAR_PATH } from "../../../../panels/plan/scene-map.tsx";
import { diamondAt } from "../../../../plot/chart/shapes.tsx";
import { percentAlong } from "../../../../plot/viewport.ts";
import { useSetting } from "../../../../state/document-store.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { DrawHeading, Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { LooksPlot } from "./looks-plot.tsx";

const RANGES: Span = { min: 0, max: 160, scale: "linear" };
const WAVE_GAP_M = 4;
const MIDDLE = 22;

function Target({ rangeM, ink }: { rangeM: number; ink: string }) {
  return (
    <svg x={percentAlong(RANGES, rangeM)} y={MIDDLE} overflow="visible">
      <path d={diamondAt(0, 0)} transform="scale(1.7)" className={ink} />
      <text y={30} className="fill-ink font-medium">
        {formatQuantity(rangeM, "m")}
      </text>
    </svg>
  );
}

/** The radar and its target from the side, with the pulse spreading and fading between them. */
function RangeStrip({ rangeM, revealed }: { rangeM: number; revealed: boolean }) {
  const waves = Array.from({ length: Math.floor(rangeM / WAVE_GAP_M - 0.6) }, (_, i) => i + 1);
  return (
    <div className="border-b border-line px-5 pb-2">
      <svg aria-hidden className="h-14 w-full overflow-visible text-xs" textAnchor="middle">
        <line x2="100%" y1={MIDDLE} y2={MIDDLE} className="stroke-line" />
        {waves.map((wave) => (
          <svg key={wave} x={percentAlong(RANGES, wave * WAVE_GAP_M)} y={MIDDLE} overflow="visible">
            <path
              d={`M-2 ${-4 - 0.7 * wave}Q5 0 -2 ${4 + 0.7 * wave}`}
              opacity={wave ** -0.55}
              className="fill-none stroke-accent stroke-2"
              strokeLinecap="round"
            />
          </svg>
        ))}
        <path d={RADAR_PATH} transform={`translate(0 ${MIDDLE}) scale(1.5)`} className="fill-ink" />
        <text x={-4} y={MIDDLE + 30} className="fill-muted">
          Radar
        </text>
        <Target rangeM={rangeM} ink="fill-target" />
        {revealed && <Target rangeM={2 * rangeM} ink="fill-surface stroke-muted" />}
      </svg>
    </div>
  );
}

function tallyOf({ looks }: EchoLooks): string {
  return `Seen in ${looks.filter(({ seen }) => seen).length} of ${looks.length} looks`;
}

function describe(echo: EchoLooks, threshold: number): string {
  return `Each look's echo as a pin against the threshold. The average echo is ${formatNumber(echo.snr)} times the noise, and the threshold ${formatNumber(threshold)} times. ${tallyOf(echo)}.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const seed = useSetting("learn.seed");
  const job = useJob("echoLooks", { scenario, seed });
  const echo = job.value;
  const live = { job, className: "font-semibold" };
  return (
    <Stage
      job={job}
      description={echo ? describe(echo, scenario.thresholdRatio) : ""}
      picture={
        <>
          <RangeStrip rangeM={scenario.targetRangeM} revealed={revealed} />
          <DrawHeading>{echo && tallyOf(echo)}</DrawHeading>
          <LooksPlot echo={echo} threshold={scenario.thresholdRatio} revealed={revealed} />
        </>
      }
      answer={
        <>
          <p>The pulse spreads to a quarter on the way out, and to a quarter again coming back.</p>
          <p>
            The echo falls from <Readout value={echo?.snr} unit="ratio" {...live} /> to{" "}
            <Readout value={echo?.twiceAsFar.snr} unit="ratio" {...live} /> times the noise, and the
            chance of seeing the target from{" "}
            <Readout result="pdc" value={echo?.pdc} unit="probability" {...live} /> to{" "}
            <Readout value={echo?.twiceAsFar.pdc} unit="probability" {...live} />.
          </p>
        </>
      }
    />
  );
}

export const ECHO_STEP: Step = {
  title: "An echo, noise and a threshold",
  text: [
    "A radar sends a radio pulse and listens for the echo. Its receiver always hisses with noise, so it trusts only an echo that clears a threshold.",
    "A real target glints as it moves: each look brings back a different echo.",
  ],
  prediction: {
    question: "Move the target twice as far away. Its echo becomes…",
    choices: ["Half as strong", "A quarter as strong", "A sixteenth as strong"],
    right: 2,
  },
  start: { clutterDensityPerM2: 0 },
  controls: ["learn.echoRangeM", "learn.echoThreshold"],
  Live,
  explore: { view: "explore", settings: { "explore.x": "targetRangeM", "explore.y": "pdc" } },
};
