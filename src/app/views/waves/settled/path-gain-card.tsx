import { clsx } from "clsx";
import { useMemo } from "react";
import { DEFAULT_SCENE, type Scatterer } from "../../../../core/fdtd/scene.ts";
import { toDecibels } from "../../../../core/math/units.ts";
import type { Quantity } from "../../../../core/quantity/field.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { HOLE_RADIUS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import type { Ring } from "../../../../core/studies/waves/field-result.ts";
import { Card } from "../../../panels/card.tsx";
import { AxisSwitches, useAxisScale } from "../../../panels/controls/axis-switches.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import type { YAxisSpec } from "../../../plot/chart/types.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Progress } from "../../../ui/progress.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { pathGainData } from "./path-gain-data.ts";
import type { SettledJob } from "./use-settled-field.ts";

/** Within this of 1, a fitted q moves H by under 2 dB across the rings. */
const NEAR_FREE_SPACE = 0.15;

/** Beyond this, the rings stand visibly apart from the free-space line. */
const VISIBLE_GAP_DB = 2;

/** The ring whose H is farthest from that of free space. */
function widestGap(rings: readonly Ring[]) {
  return rings
    .map(({ rangeM, powerRatio }) => ({ rangeM, gapDb: toDecibels(powerRatio ** 2) }))
    .reduce((widest, gap) => (Math.abs(gap.gapDb) > Math.abs(widest.gapDb) ? gap : widest));
}

function trendOf(exponent: number, gapDb: number): string {
  if (exponent > 1 + NEAR_FREE_SPACE)
    return "H falls faster than in free space: the clutter turns part of the wave back towards the source.";
  if (exponent < 1 - NEAR_FREE_SPACE)
    return "H falls more slowly than in free space: echoes have strengthened the outer rings against the inner ones.";
  if (Math.abs(gapDb) > VISIBLE_GAP_DB)
    return "H falls at about the free-space rate, but echoes are strong enough here to shift its level.";
  return "The clutter casts shadows but absorbs nothing, so around a whole ring H falls much as it does in free space.";
}

export function whatToNotice(
  bodies: readonly Pick<Scatterer, "permittivity">[],
  rings: readonly Ring[],
  exponent: number | null,
): string {
  if (bodies.every(({ permittivity }) => permittivity === 1))
    return "Nothing here scatters, so this is free space. In two dimensions the power thins out as 1/r each way, which is q = 1.";
  if (exponent === null)
    return "The wave does not reach every ring, so there is no exponent to fit.";

  const { rangeM, gapDb } = widestGap(rings);
  const gap = `${formatQuantity(Math.abs(gapDb), "dB", 2)} ${gapDb > 0 ? "above" : "below"}`;
  return `${trendOf(exponent, gapDb)} The widest gap is at ${formatQuantity(rangeM, "m")}, where H is ${gap} free space.`;
}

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
