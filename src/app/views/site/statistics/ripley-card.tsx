import { useMemo } from "react";
import type { Quantity } from "../../../../core/quantity/field.ts";
import type { PointPattern } from "../../../../core/survey/statistics/pattern.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartData, Plot } from "../../../plot/chart/types.ts";
import type { PatternJob } from "./use-pattern.ts";
import { describeEnvelope } from "./wording.ts";

const DISTANCE: Quantity = { label: "Distance", symbol: "r", unit: "m" };
const EXCESS: Quantity = { label: "Clumping", symbol: "L(r) − r", unit: "m" };

/** The axis's length while there is no curve. */
const EMPTY_AXIS_M = 10;

function dataOf({ radiiM, observedL, envelopeLow, envelopeHigh, fit }: PointPattern): ChartData {
  const excessAt = (curve: number[], r: number, at: number) => (curve[at] ?? r) - r;
  const excess = (curve: number[]) => radiiM.map((r, at) => [r, excessAt(curve, r, at)] as const);
  const lines = [{ name: "This site", pen: seriesPen(0), points: excess(observedL) }];
  if (fit) lines.push({ name: "Fitted clusters", pen: seriesPen(2), points: excess(fit.fittedL) });
  const points = radiiM.map(
    (r, at) => [r, excessAt(envelopeLow, r, at), excessAt(envelopeHigh, r, at)] as const,
  );
  return { lines, band: { name: "Poisson, 95% envelope", points } };
}

function plotOf(pattern: PointPattern | undefined): Plot {
  const max = pattern?.radiiM.at(-1) ?? EMPTY_AXIS_M;
  return {
    data: pattern ? dataOf(pattern) : { lines: [] },
    x: { quantity: DISTANCE, span: { min: 0, max, scale: "linear" } },
    y: { quantity: EXCESS, scale: "linear" },
  };
}

export function RipleyCard({ pattern: job }: { pattern: PatternJob }) {
  const isTooFew = job.value?.verdict === "too-few";
  const pattern = isTooFew ? undefined : job.value;
  const chart = useMemo(
    () => <LineChart {...plotOf(pattern)} className="min-h-56 grow" />,
    [pattern],
  );
  return (
    <Card data-figure="ripley" job={job} title="Clumping at each distance: Ripley's L">
      <div data-stale={job.stale} className="flex grow flex-col gap-3">
        {chart}
        <Caption className="min-h-[3lh]">
          {pattern && describeEnvelope(pattern)}
          {isTooFew && "There are too few points in the window for a curve."} This test is our
          addition to the paper.
        </Caption>
      </div>
    </Card>
  );
}
