import { clsx } from "clsx";
import { useMemo } from "react";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import { DEFAULT_SCENE } from "../../../../core/fdtd/scene.ts";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import type { YAxisSpec } from "../../../plot/chart/types.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { pathGainData } from "./path-gain-data.ts";
import type { SettledJob } from "./use-settled-field.ts";
import { whatToNotice } from "./what-to-notice.ts";

const CHART = "gain";
const RANGE: Quantity = { label: "Range", symbol: "r", unit: "m" };
const GAIN_AXIS: YAxisSpec = {
  quantity: { label: "Two-way path gain", symbol: "H", unit: "dB" },
  scale: "linear",
};

const WAITING =
  "H(r) comes from the mean power around each circle about the source. It appears once a second run of this scene has settled.";

export function PathGainCard({ settled }: { settled: SettledJob }) {
  const { value, busy } = settled;
  const stale = settled.stale && value !== undefined;
  const data = useMemo(
    () => pathGainData(value?.rings ?? [], value?.exponent ?? null, value?.scene),
    [value],
  );
  const scale = useAxisScale("waves.axes", CHART, "x", "log");
  const sizeM = value?.scene.sizeM ?? DEFAULT_SCENE.sizeM;
  const span = { min: HOLE_RADIUS_M * (sizeM / DEFAULT_SCENE.sizeM), max: sizeM / 2, scale };

  return (
    <Card
      title="How fast the wave fades"
      actions={<AxisSwitches list="waves.axes" chart={CHART} x={scale} y={null} />}
      job={settled}
    >
      <div>
        <p className="flex items-baseline gap-2.5">
          <Readout
            result="fittedExponent"
            value={value?.exponent}
            unit="number"
            job={settled}
            className="min-w-[3.5ch] text-3xl font-semibold tracking-tight"
          />
          <span className="text-muted">Fitted path-loss exponent q</span>
        </p>
        <Progress
          fraction={settled.progress}
          label="Waiting for the field to settle"
          className={clsx("mt-1.5", !busy && "invisible")}
        />
      </div>
      <Failure error={settled.error} retry={settled.retry} />
      <LineChart
        data={data}
        x={{ quantity: RANGE, span }}
        y={GAIN_AXIS}
        stale={stale}
        className="h-60"
      />
      <Caption className="min-h-[4lh]" data-stale={stale}>
        {value &&
          whatToNotice(
            [...value.scene.scatterers, ...value.scene.walls],
            value.rings,
            value.exponent,
          )}
        {!value && busy && WAITING}
      </Caption>
    </Card>
  );
}
