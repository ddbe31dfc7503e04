import { useId } from "react";
import { zonePoints, type Point, type Zone } from "../../../../core/plan/plan.ts";
import { MAP_LIGHT } from "../../../plot/map/inks.ts";
import { toPixel, useViewport, type Viewport } from "../../../plot/viewport.ts";

export const GAP_COLOUR = "#e11d48";

/** How much of the map stays bright along a line. */
const BAND_PX = 44;
/** Wider than the mark of a mount, which may lie on the same line. */
const GAP_PX = 22;

function pathOf(view: Viewport, points: readonly Point[]): string {
  const pixels = points.map((point) => toPixel(view, point));
  return `M${pixels.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`;
}

/** Subdues what lies outside the zone, and picks out the gaps of a line. It belongs in an SVG. */
export function ZoneMarks({ zone, gaps = [] }: { zone: Zone; gaps?: readonly Point[][] }) {
  const view = useViewport();
  const mask = useId();
  const outline = pathOf(view, zonePoints(zone));
  const blind = gaps.map((gap) => pathOf(view, gap)).join("");
  return (
    <g fill="none" strokeLinejoin="round">
      <mask id={mask}>
        <rect {...view.area} fill="white" />
        {"area" in zone ? (
          <path d={outline} fill="black" />
        ) : (
          <path d={outline} stroke="black" strokeWidth={BAND_PX} strokeLinecap="round" />
        )}
      </mask>
      <rect {...view.area} mask={`url(#${mask})`} className="fill-surface" opacity={0.7} />
      <path d={blind} stroke={MAP_LIGHT} strokeWidth={GAP_PX + 3} />
      <path data-gaps d={blind} stroke={GAP_COLOUR} strokeWidth={GAP_PX} />
    </g>
  );
}
