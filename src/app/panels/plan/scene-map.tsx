import { memo, useMemo, type ComponentProps, type ReactNode } from "react";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { nearestEchoM } from "../../../core/radar/range-cell.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { percentAlong, pxPerM, useViewport, ViewportContext } from "../../plot/viewport.ts";
import { beamShape } from "./beam-shape.ts";
import { CellRing } from "./cell-ring.tsx";
import { circlePath, HALF_HEIGHT, HALF_WIDTH, planViewport, ringRangesM } from "./frame.ts";

const VIEW_BOX = `${-HALF_WIDTH} ${-HALF_HEIGHT} ${2 * HALF_WIDTH} ${2 * HALF_HEIGHT}`;

/** A label nearer the edge than this, in SVG units, would be cut off. */
const LABEL_MARGIN = 30;

const RangeRings = memo(function RangeRings() {
  const view = useViewport();
  const rings = ringRangesM(view.y.max).map((rangeM) => circlePath(rangeM * pxPerM(view)));
  const axes = `M${-HALF_WIDTH} 0H${HALF_WIDTH}M0 ${-HALF_HEIGHT}V${HALF_HEIGHT}`;
  return (
    <path
      d={rings.join("") + axes}
      className="stroke-line-strong/45"
      vectorEffect="non-scaling-stroke"
    />
  );
});

/** These are HTML, so that they keep their size on a phone. */
const RingLabels = memo(function RingLabels({ zoomM }: { zoomM: number }) {
  const view = planViewport(zoomM);
  return ringRangesM(zoomM)
    .filter((rangeM) => rangeM * pxPerM(view) <= HALF_WIDTH - LABEL_MARGIN)
    .map((rangeM) => (
      <span
        key={rangeM}
        aria-hidden
        className="absolute top-1/2 -translate-x-1/2 text-[11px] leading-4 whitespace-nowrap text-muted [-webkit-text-stroke:3px_var(--color-page)] [paint-order:stroke]"
        style={{ left: percentAlong(view.x, -rangeM) }}
      >
        {formatQuantity(rangeM, "m")}
      </span>
    ));
});

export const BEAM_INK = "fill-target/8 stroke-target/55";

export const RADAR_PATH = "M0 -6.5L6 4.5H-6Z";

interface ScenePlanProps extends ComponentProps<"svg"> {
  scenario: Scenario;
  zoomM: number;
  /** What lies under the rings and the cell, in SVG units. */
  ground?: ReactNode;
  /** The clutter, in SVG units. */
  children: ReactNode;
}

export function ScenePlan({ scenario, zoomM, ground, children, ...attributes }: ScenePlanProps) {
  const { antenna, beamwidthDeg, arrayElements, steeredElements } = scenario;
  const beam = useMemo(
    () => beamShape({ antenna, beamwidthDeg, arrayElements, steeredElements }),
    [antenna, beamwidthDeg, arrayElements, steeredElements],
  );
  const view = useMemo(() => planViewport(zoomM), [zoomM]);
  return (
    <svg viewBox={VIEW_BOX} fill="none" {...attributes}>
      <ViewportContext value={view}>
        {ground}
        <RangeRings />
        <path
          d={circlePath(nearestEchoM(scenario) * pxPerM(view))}
          className="fill-line stroke-muted"
          strokeDasharray="3 3"
          vectorEffect="non-scaling-stroke"
        />
        {beam && (
          <path
            data-beam
            d={beam.pattern}
            className={BEAM_INK}
            strokeLinejoin="round"
            vectorEffect="non-scaling-stroke"
          />
        )}
        <CellRing scenario={scenario} wedge={beam?.wedge} />
        {children}
        <path d={RADAR_PATH} className="fill-ink stroke-page" strokeLinejoin="round" />
      </ViewportContext>
    </svg>
  );
}

/** The plan view with its rings labelled, filling a positioned parent. */
export function SceneMap({ description, ...plan }: ScenePlanProps & { description: string }) {
  return (
    <>
      <ScenePlan role="img" aria-label={description} className="block w-full" {...plan} />
      <RingLabels zoomM={plan.zoomM} />
    </>
  );
}
