import { memo } from "react";
import { clamp } from "../../../../core/math/spacing.ts";
import type { Layout, LayoutRequest, Scatterers } from "../../../../tasks/layout/layout.ts";
import { pxPerM, useViewport } from "../../../plot/viewport.ts";

/** Dots sit on a grid of this many steps out to the extent: whole numbers are quick to write. */
const GRID_STEPS = 10_000;

/** The width of a scatterer as bright as the mean target, while there is room. */
const TYPICAL_PX = 8;
const WIDEST_PX = 18;

/** Those that count must show against the cell's outline. */
const NARROWEST_PX = { inCell: 4, outsideCell: 2 };

/** Past this many dots they shrink, so that a crowd does not become a blot. */
const UNCROWDED = 60;

/** A scatterer in the cell takes the first shade whose weight it reaches. */
const SHADES = [
  { fromDb: -6, opacity: 1 },
  { fromDb: -20, opacity: 0.6 },
  { fromDb: -Infinity, opacity: 0.28 },
] as const;

export interface DrawnProps {
  layout: Layout;
  request: LayoutRequest;
}

/** One path of round-capped specks for each dot width, so the page holds only a few elements. */
function pathsByWidth(
  { xM, yM, rcsM2 }: Scatterers,
  { scenario, extentM }: LayoutRequest,
  typicalPx: number,
  narrowestPx: number,
  isIncluded: (index: number) => boolean,
): [widthPx: number, path: string][] {
  const paths = new Map<number, string>();
  const onGrid = (metres = 0) => Math.round((metres * GRID_STEPS) / extentM);
  rcsM2.forEach((rcs, index) => {
    if (!isIncluded(index)) return;
    const size = (rcs / scenario.targetRcsM2) ** 0.25;
    const widthPx = clamp(Math.round(typicalPx * size), narrowestPx, WIDEST_PX);
    const speck = `M${onGrid(xM[index])} ${-onGrid(yM[index])}h1`;
    paths.set(widthPx, (paths.get(widthPx) ?? "") + speck);
  });
  return [...paths];
}

const Dots = memo(function Dots({ layout, request }: DrawnProps) {
  const count = layout.inCell.xM.length + layout.outsideCell.xM.length;
  const typicalPx = TYPICAL_PX * Math.min(1, (UNCROWDED / count) ** 0.25);
  const pathsOf = (kind: keyof typeof NARROWEST_PX, isIncluded: (index: number) => boolean) =>
    pathsByWidth(layout[kind], request, typicalPx, NARROWEST_PX[kind], isIncluded).map(
      ([widthPx, path]) => (
        <path key={widthPx} d={path} strokeWidth={widthPx} vectorEffect="non-scaling-stroke" />
      ),
    );
  const shadeOf = layout.inCell.weightDb.map((weightDb) =>
    SHADES.findIndex(({ fromDb }) => weightDb >= fromDb),
  );
  return (
    <>
      <g data-clutter="outside" className="stroke-muted/55">
        {pathsOf("outsideCell", () => true)}
      </g>
      <g data-clutter="in-cell" className="stroke-clutter">
        {SHADES.map(({ opacity }, shade) => (
          <g key={opacity} strokeOpacity={opacity}>
            {pathsOf("inCell", (index) => shadeOf[index] === shade)}
          </g>
        ))}
      </g>
    </>
  );
});

/** The scatterers of a layout. A zoom only rescales them, so it needs no new layout. */
export function ClutterDots({ layout, request }: DrawnProps) {
  const scale = (request.extentM / GRID_STEPS) * pxPerM(useViewport());
  return (
    <g transform={`scale(${scale})`} strokeLinecap="round">
      <Dots layout={layout} request={request} />
    </g>
  );
}
