import { toDigits } from "../../../../core/math/spacing.ts";
import { hasBeam } from "../../../../core/radar/antenna.ts";
import { paintPoints } from "../../../render/paint-points.ts";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import type { KeyEntry } from "../../../plot/legend.tsx";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { imageAddress } from "../../../plot/map/probability-image.tsx";
import { mapDrawing } from "../../../plot/map/map-drawing.tsx";
import { PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { boundsOf } from "../use-site.ts";
import { areaOn, translateTo, type Viewport } from "../../../plot/viewport.ts";
import { fitFrame } from "./frame.ts";
import { coverageImage } from "./layers.tsx";
import { Marks } from "./marks.tsx";
import { siteKey } from "./site-legend.tsx";
import type { DrawnSiteMap } from "./use-site-map.ts";
import { describeMap, formatShare, requirementOf } from "./wording.ts";

const MAP_PX = 588;

/** A survey may hold a million points, so they are saved as pixels, this many to one. */
const POINT_RATIO = 3;

const RADAR: KeyEntry = {
  name: "Radar",
  symbol: <path d="M0-8L7.5 5.5H-7.5Z" fill={MAP_DARK} stroke={MAP_LIGHT} strokeWidth={1.5} />,
};

function pointsAddress({ request }: DrawnSiteMap, frame: Viewport): string {
  const [width, height] = [POINT_RATIO * frame.area.width, POINT_RATIO * frame.area.height];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) paintPoints(context, request.survey, frame, POINT_RATIO);
  return canvas.toDataURL();
}

/** The map at one size, whatever the screen's, and without its handles. */
export function savedMap(drawn: DrawnSiteMap): Drawing {
  const { request, map } = drawn;
  const view = fitFrame(MAP_PX, boundsOf(request.survey), request.window);
  const { radar, scenario } = request;
  const window = areaOn(view, request.window);
  const marks = (
    <>
      <rect {...window} className="fill-line-strong" />
      <image
        {...window}
        href={imageAddress(coverageImage(drawn, view))}
        preserveAspectRatio="none"
      />
      <image {...view.area} href={pointsAddress(drawn, view)} />
      <Marks request={request} />
      <g transform={translateTo(view, [radar.x, radar.y])}>{RADAR.symbol}</g>
    </>
  );
  return mapDrawing({
    maps: [{ view, marks }],
    headings: [`${formatShare(map.share)} of the area meets ${requirementOf(scenario)}`],
    bar: { scale: PDC_SCALE, marked: scenario.requiredPdc },
    legend: [RADAR, ...siteKey(hasBeam(scenario))],
    description: describeMap(drawn),
  });
}

/** A row for the centre of each cell. P_DC is held in single precision, so it has seven digits. */
export function mapTable({ request, map: { columns, rows, pdc } }: DrawnSiteMap): Table {
  const [x0, y0, x1, y1] = request.window;
  return {
    columns: [
      { name: "x", unit: "m" },
      { name: "y", unit: "m" },
      { name: "P_DC", unit: "probability" },
    ],
    rows: Array.from(pdc, (value, index) => [
      x0 + ((x1 - x0) * ((index % columns) + 0.5)) / columns,
      y0 + ((y1 - y0) * (Math.floor(index / columns) + 0.5)) / rows,
      Number.isNaN(value) ? null : toDigits(value, 7),
    ]),
  };
}
