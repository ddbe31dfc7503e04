import { useMemo } from "react";
import { formatNumber } from "../../../../../core/quantity/format.ts";
import type { EchoLooks } from "../../../../../tasks/lesson/echo-looks.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { useSetting } from "../../../../state/document-store.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { DrawHeading } from "../../picture-parts.tsx";
import { Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { LooksPlot } from "./looks-plot.tsx";
import { RangeStrip } from "./range-strip.tsx";

function tallyOf({ looks }: EchoLooks): string {
  return `Seen in ${looks.filter(({ seen }) => seen).length} of ${looks.length} looks`;
}

function describe(echo: EchoLooks, threshold: number): string {
  return `Each look's echo as a pin against the threshold. The average echo is ${formatNumber(echo.snr)} times the noise, and the threshold ${formatNumber(threshold)} times. ${tallyOf(echo)}.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const seed = useSetting("learn.seed");
  const request = useMemo(() => ({ scenario, seed }), [scenario, seed]);
  const job = useJob("echoLooks", request);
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
