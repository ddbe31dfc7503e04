import { memo, type ReactNode } from "react";
import { clamp } from "../../../../core/math/spacing.ts";
import type { Layout, LayoutRequest, Scatterers } from "../../../../tasks/layout/layout.ts";
import { cornerRangeM, HALF_HEIGHT, HALF_WIDTH } from "../../../panels/plan/frame.ts";
import { pxPerM, useViewport } from "../../../plot/viewport.ts";

/** Dots sit on a grid of this many steps out to the extent: whole numbers are quick to write. */
const GRID_STEPS = 10_000;

/** About one pixel. */
const STEPS_PER_PX = GRID_STEPS / cornerRangeM(HALF_HEIGHT);

const GROUND_PATH = `M${-HALF_WIDTH} ${-HALF_HEIGHT}H${HALF_WIDTH}V${HALF_HEIGHT}H${-HALF_WIDTH}Z`;

/** The ring round a scatterer that blocks the target. */
const RING_PX = 1.5;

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

const onGrid = (metres: number | undefined, extentM: number) =>
  Math.round(((metres ?? 0) * GRID_STEPS) / extentM);

function specksOf(
  { xM, yM }: Scatterers,
  extentM: number,
  isIncluded: (index: number) => boolean = () => true,
): string {
  const speck = (x: number, index: number) =>
    isIncluded(index) ? `M${onGrid(x, extentM)} ${-onGrid(yM[index], extentM)}h1` : "";
  return Array.from(xM, speck).join("");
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
  rcsM2.forEach((rcs, index) => {
    if (!isIncluded(index)) return;
    const size = (rcs / scenario.targetRcsM2) ** 0.25;
    const widthPx = clamp(Math.round(typicalPx * size), narrowestPx, WIDEST_PX);
    const speck = `M${onGrid(xM[index], extentM)} ${-onGrid(yM[index], extentM)}h1`;
    paths.set(widthPx, (paths.get(widthPx) ?? "") + speck);
  });
  return [...paths];
}

const Dots = memo(function Dots({ layout, request }: DrawnProps) {
  const count = layout.inCell.xM.length + layout.outsideCell.xM.length;
  const typicalPx = TYPICAL_PX * Math.min(1, (UNCROWDED / count) ** 0.25);
  const sizedByRcs = (kind: keyof typeof NARROWEST_PX, isIncluded: (index: number) => boolean) =>
    pathsByWidth(layout[kind], request, typicalPx, NARROWEST_PX[kind], isIncluded).map(
      ([widthPx, path]) => (
        <path key={widthPx} d={path} strokeWidth={widthPx} vectorEffect="non-scaling-stroke" />
      ),
    );
  const { scenario, extentM } = request;
  const trueWidth = (narrowestPx: number) =>
    Math.max(onGrid(scenario.clutterWidthM, extentM), narrowestPx * STEPS_PER_PX);
  const toScale: typeof sizedByRcs = (kind, isIncluded) => [
    <path
      key="to scale"
      d={specksOf(layout[kind], extentM, isIncluded)}
      strokeWidth={trueWidth(NARROWEST_PX[kind])}
    />,
  ];
  const hasWidth = scenario.clutterWidthM > 0;
  const pathsOf = hasWidth ? toScale : sizedByRcs;
  const shadeOf = layout.inCell.weightDb.map((weightDb) =>
    SHADES.findIndex(({ fromDb }) => weightDb >= fromDb),
  );
  return (
    <>
      {layout.blocking.xM.length > 0 && (
        <path
          data-blocking
          d={specksOf(layout.blocking, extentM)}
          strokeWidth={trueWidth(NARROWEST_PX.inCell) + 2 * RING_PX * STEPS_PER_PX}
          className="stroke-ink"
        />
      )}
      <g data-clutter="outside" className={hasWidth ? "stroke-muted/80" : "stroke-muted/55"}>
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

/** All in one path. They wind the same way, so where they overlap they merge. */
const Shadows = memo(function Shadows({ layout: { shadowsM }, request: { extentM } }: DrawnProps) {
  let path = "";
  for (let index = 0; index < shadowsM.length; index += 2) {
    const [x, y] = [onGrid(shadowsM[index], extentM), -onGrid(shadowsM[index + 1], extentM)];
    path += `${index % 8 === 0 ? "M" : " "}${x} ${y}`;
  }
  return <path data-shadows d={path} className="fill-shade" />;
});

/** A zoom only rescales what is on the grid, so it needs no new layout. */
function Grid({ extentM, children }: { extentM: number; children: ReactNode }) {
  const scale = (extentM / GRID_STEPS) * pxPerM(useViewport());
  return (
    <g transform={`scale(${scale})`} strokeLinecap="round">
      {children}
    </g>
  );
}

/** The scatterers of a layout. */
export function ClutterDots({ layout, request }: DrawnProps) {
  return (
    <Grid extentM={request.extentM}>
      <Dots layout={layout} request={request} />
    </Grid>
  );
}

/** The ground that the radar lights, and the shadows on it. Points cast none. */
export function ShadedGround({ layout, request }: DrawnProps) {
  if (request.scenario.clutterWidthM === 0) return null;
  return (
    <>
      <path d={GROUND_PATH} className="fill-lit" />
      <Grid extentM={request.extentM}>
        <Shadows layout={layout} request={request} />
      </Grid>
    </>
  );
}
