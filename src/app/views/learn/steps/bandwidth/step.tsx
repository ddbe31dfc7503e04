import { useMemo } from "react";
import { LESSON_CONTROLS } from "../../../../../core/document/settings/learn.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { BandwidthTrade, FactorsAtBand } from "../../../../../tasks/lesson/bandwidth-trade.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { seriesPen } from "../../../../plot/chart/pens.ts";
import type { ChartData } from "../../../../plot/chart/types.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { Stage, StepChart } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { TwoCosts } from "./two-costs.tsx";

const BAND = LESSON_CONTROLS["learn.bandwidthHz"];
const Y_AXIS = {
  quantity: { label: "Chance of being seen", symbol: "", unit: "probability" },
  scale: "linear",
  span: { min: 0, max: 1, scale: "linear" },
} as const;
const CLUTTER_PEN = { ...seriesPen(1), colour: "var(--color-clutter)" };
const NOISE_PEN = { ...seriesPen(2), colour: "var(--color-noise)" };

function chartOf(trade: BandwidthTrade | undefined, revealed: boolean): ChartData {
  if (!trade) return { lines: [] };
  const { curve, best } = trade;
  const pointsOf = (key: keyof FactorsAtBand) =>
    curve.map((at) => [at.bandwidthHz, at[key]] as const);
  const clutter = { name: "Clutter alone", pen: CLUTTER_PEN, points: pointsOf("clutterFactor") };
  if (!revealed) return { lines: [clutter] };
  const noise = { name: "Noise alone", pen: NOISE_PEN, points: pointsOf("noiseFactor") };
  const both = { name: "Both: P_DC", pen: seriesPen(0), points: pointsOf("pdc") };
  const marks = best ? [{ name: "Best", x: best.bandwidthHz, y: best.pdc }] : [];
  return { lines: [clutter, noise, both], marks };
}

function describe(trade: BandwidthTrade | undefined, revealed: boolean): string {
  const opening =
    "A chart of how often the target is seen, against bandwidth. With clutter alone it rises towards 1.";
  if (!trade?.best || !revealed) return opening;
  const peak = formatQuantity(trade.best.bandwidthHz, "Hz", 4);
  return `${opening} With noise alone it falls. With both it peaks where those two curves cross, at ${peak}.`;
}

function whatLimits({ noiseFactor, clutterFactor }: FactorsAtBand): string {
  if (Math.abs(noiseFactor - clutterFactor) < 0.02) return "The two are in balance.";
  return clutterFactor < noiseFactor
    ? "Clutter costs more, so widen the band."
    : "Noise costs more, so narrow the band.";
}

function Live({ scenario, revealed }: LiveProps) {
  const job = useJob("bandwidthTrade", { scenario, span: BAND.slider });
  const trade = job.value;
  const data = useMemo(() => chartOf(trade, revealed), [trade, revealed]);
  const live = { job, className: "font-semibold" };
  return (
    <Stage
      job={job}
      description={describe(trade, revealed)}
      picture={
        <>
          <TwoCosts trade={trade} revealed={revealed} />
          <StepChart data={data} y={Y_AXIS} stale={job.stale} />
        </>
      }
      answer={
        <>
          <p>
            A wider band also lets in more noise. The best is where the two cost the same (Theorem
            2):{" "}
            <Readout
              result="optimumBandwidthHz"
              value={trade?.best?.bandwidthHz}
              unit="Hz"
              digits={4}
              {...live}
            />
            , where P<sub>DC</sub> is{" "}
            <Readout value={trade?.best?.pdc} unit="probability" {...live} />.
          </p>
          <p>
            Your band gives{" "}
            <Readout result="pdc" value={trade?.here.pdc} unit="probability" {...live} />.{" "}
            {trade && whatLimits(trade.here)}
          </p>
        </>
      }
    />
  );
}

export const BANDWIDTH_STEP: Step = {
  title: "How wide should the band be?",
  text: [
    "Power cannot beat clutter, but bandwidth can. A wider band of frequencies makes a thinner range cell, so fewer scatterers share it with the target.",
    "This target is far off, and its echo is faint.",
  ],
  prediction: {
    question: "Keep widening the band. The chance of seeing the target…",
    choices: ["Keeps rising towards 1", "Rises, then levels off", "Rises, then falls"],
    right: 2,
  },
  start: {},
  controls: ["learn.bandwidthHz", "learn.bandwidthRangeM"],
  Live,
  explore: { view: "explore", settings: { "explore.x": "bandwidthHz", "explore.y": "pdc" } },
};
