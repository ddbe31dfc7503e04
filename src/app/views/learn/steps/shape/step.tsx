import { useMemo } from "react";
import { LESSON_CONTROLS } from "../../../../../core/document/settings/learn.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../../../core/scenario/results.ts";
import type { ClutterShape } from "../../../../../tasks/lesson/clutter-shape.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { REFERENCE_PEN, seriesPen } from "../../../../plot/chart/pens.ts";
import type { ChartData } from "../../../../plot/chart/types.ts";
import { Readout } from "../../../../ui/readout.tsx";
import { Stage, StepChart } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { Crowd } from "./crowd.tsx";

type Convention = Scenario["rcsConvention"];

const SHAPE = LESSON_CONTROLS["learn.shape"];
const Y_AXIS = {
  quantity: { ...RESULTS.pdc, label: "Coverage" },
  scale: "linear",
  span: { min: 0.4, max: 0.65, scale: "linear" },
} as const;
const NAMES = { mean: "Mean held", scale: "Scale held, as in the paper’s (4)" };

function chartOf(shape: ClutterShape | undefined, held: Convention, revealed: boolean): ChartData {
  if (!shape) return { lines: [] };
  if (!revealed)
    return { lines: [], marks: [{ name: "Known so far", x: 1, y: shape.exponentialPdc }] };
  const lines = (["mean", "scale"] as const).map((convention) => ({
    name: NAMES[convention],
    pen: convention === held ? seriesPen(0) : REFERENCE_PEN,
    points: shape.curves[convention],
  }));
  return { lines };
}

function describe(shape: ClutterShape | undefined, targetRcsM2: number, revealed: boolean): string {
  if (!shape) return "A hundred typical scatterers, placed by their RCS.";
  const brighter = shape.crowdM2.filter((rcsM2) => rcsM2 > targetRcsM2).length;
  const [mean, scale] = [shape.meanM2, shape.scaleM2].map((rcsM2) => formatQuantity(rcsM2, "m²"));
  const crowd = `A hundred typical scatterers, with a mean RCS of ${mean} and a scale of ${scale}. Brighter than the target: ${brighter}.`;
  if (!revealed) return crowd;
  return `${crowd} As the shape falls below 1, the target is seen more often if the mean is held, and less often if the scale is.`;
}

function Live({ scenario, revealed }: LiveProps) {
  const job = useJob("clutterShape", { scenario, span: SHAPE.slider });
  const shape = job.value;
  const held = scenario.rcsConvention;
  const data = useMemo(() => chartOf(shape, held, revealed), [shape, held, revealed]);
  const chance = { job, unit: "probability", className: "font-semibold" } as const;
  const resultOf = (convention: Convention) => (convention === held ? "pdc" : undefined);
  return (
    <Stage
      job={job}
      description={describe(shape, scenario.targetRcsM2, revealed)}
      picture={
        <>
          <Crowd shape={shape} scenario={scenario} />
          <StepChart data={data} y={Y_AXIS} stale={job.stale} className="min-h-32" />
        </>
      }
      answer={
        <>
          <p>
            A giant can hide the target only once, and to keep the mean the rest must fade. P
            <sub>DC</sub> is <Readout value={shape?.exponentialPdc} {...chance} /> at
            α&nbsp;=&nbsp;1, and{" "}
            <Readout result={resultOf("mean")} value={shape?.pdc.mean} {...chance} /> at your α.
          </p>
          <p>
            The paper says “mean”, but its formula holds the Weibull <em>scale</em>, which gives{" "}
            <Readout result={resultOf("scale")} value={shape?.pdc.scale} {...chance} />. Spikes then
            raise the mean too. That hurts in faint clutter like this, though not in clutter as
            bright as the target.
          </p>
        </>
      }
    />
  );
}

export const SHAPE_STEP: Step = {
  title: "Is spiky clutter worse?",
  text: [
    "Scatterers differ in how brightly they echo: their radar cross-section, or RCS. The Weibull shape α sets the spread. A high α makes them alike. A low α is spiky: a few giants among many specks.",
  ],
  prediction: {
    question: "Make the clutter spikier, at the same mean RCS. The target is seen…",
    choices: ["More often", "Just as often", "Less often"],
    right: 0,
  },
  // Clutter as bright as the target would hide the difference between the two conventions.
  start: { clutterRcsM2: 0.15, clutterDensityPerM2: 0.05 },
  controls: ["learn.shape", "learn.shapeConvention"],
  Live,
  explore: { view: "explore", settings: { "explore.x": "weibullShape", "explore.y": "pdc" } },
};
