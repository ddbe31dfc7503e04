import type { Quantity } from "../../../../core/quantity/field.ts";
import type { Readings } from "../../../../tasks/lab/live-run.ts";
import { useSetting } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartLine } from "../../../plot/chart/types.ts";
import { probePen } from "../editor/markers.tsx";
import { useLive } from "./live-store.ts";

const TIME: Quantity = { label: "Time", symbol: "t", unit: "s" };
const FIELD: Quantity = { label: "Field", symbol: "E_z", unit: "number" };

/** The axis ends at one of these, so it seldom moves. The source itself is about 1. */
const LIMITS = [0.05, 0.2, 0.5, 2, 10];

function linesOf({ traces, echo }: Readings): ChartLine[] {
  const probes = traces.map((points, index) => ({
    name: `Probe ${index + 1}`,
    pen: { colour: probePen(index) },
    points,
  }));
  return echo
    ? [...probes, { name: "Echo at the radar", pen: seriesPen(0), points: echo }]
    : probes;
}

function TraceChart({ readings }: { readings: Readings }) {
  const lines = linesOf(readings);
  const peak = Math.max(
    0,
    ...lines.flatMap(({ points }) => points.map(([, y]) => Math.abs(y ?? 0))),
  );
  const limit = LIMITS.find((each) => each >= peak) ?? Math.ceil(peak);
  return (
    <LineChart
      data={{ lines }}
      x={{ quantity: TIME, span: { min: readings.fromS, max: readings.toS, scale: "linear" } }}
      y={{ quantity: FIELD, scale: "linear", span: { min: -limit, max: limit, scale: "linear" } }}
      className="h-52"
    />
  );
}

/** The field through time at each probe, and a pulse's echo at the radar. */
export function TracesCard() {
  const part = useSetting("waves.part");
  const hasProbes = useLive(({ readings }) => Boolean(readings?.traces.length));
  const readings = useLive((live) =>
    hasProbes || live.readings?.echo ? live.readings : undefined,
  );
  return (
    <Card data-figure="traces" title="Traces in time">
      {readings && <TraceChart readings={readings} />}
      <Caption>
        {hasProbes
          ? `Each probe records the ${part} field where it stands.`
          : "Place a probe on the field to record the wave there."}
      </Caption>
    </Card>
  );
}
