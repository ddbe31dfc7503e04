import { SPEED_OF_LIGHT } from "../../../../../core/math/constants.ts";
import type { Span } from "../../../../../core/math/spacing.ts";
import { rangeCell } from "../../../../../core/radar/range-cell.ts";
import { formatTick } from "../../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import type { Layout, Scatterers } from "../../../../../tasks/layout/layout.ts";
import { percentAlong } from "../../../../plot/viewport.ts";

const DELAYS: Span = { min: 0, max: 200e-9, scale: "linear" };
const TICKS_S = [0, 50e-9, 100e-9, 150e-9, 200e-9];
const FOOT = 32;

const delayOf = (rangeM: number) => (2 * rangeM) / SPEED_OF_LIGHT;
const placeOf = (rangeM: number) => percentAlong(DELAYS, delayOf(rangeM));

function Echoes({ objects: { xM, yM }, ink }: { objects: Scatterers; ink: string }) {
  return Array.from(xM, (x, index) => Math.hypot(x, yM[index] ?? 0))
    .filter((rangeM) => delayOf(rangeM) <= DELAYS.max)
    .map(placeOf)
    .map((x, index) => <line key={index} x1={x} x2={x} y1={FOOT} y2={FOOT - 16} className={ink} />);
}

/** What the radar itself knows: when each echo came back, and the slot that holds the target's. */
export function Arrivals({ scenario, layout }: { scenario: Scenario; layout: Layout | undefined }) {
  const { innerM, widthM } = rangeCell(scenario);
  const target = placeOf(scenario.targetRangeM);
  return (
    <div>
      <p className="text-[13px] font-medium">
        What the radar hears <span className="font-normal text-muted">after each pulse</span>
      </p>
      <div className="px-5 pt-1">
        <svg aria-hidden className="h-12 w-full overflow-visible text-[11px]" strokeWidth={2}>
          <rect
            x={placeOf(innerM)}
            width={placeOf(widthM)}
            height={FOOT}
            className="fill-accent/15 stroke-accent/70 stroke-1"
          />
          {layout && <Echoes objects={layout.outsideCell} ink="stroke-muted/45" />}
          {layout && <Echoes objects={layout.inCell} ink="stroke-clutter" />}
          <line x1={target} x2={target} y1={FOOT} y2={5} className="stroke-target stroke-3" />
          <line x2="100%" y1={FOOT} y2={FOOT} className="stroke-line-strong stroke-1" />
          {TICKS_S.map((delayS) => (
            <text
              key={delayS}
              x={percentAlong(DELAYS, delayS)}
              y={FOOT + 15}
              textAnchor="middle"
              className="fill-muted"
            >
              {formatTick(delayS, "s")}
            </text>
          ))}
        </svg>
      </div>
    </div>
  );
}
