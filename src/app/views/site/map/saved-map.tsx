import { toDigits } from "../../../../core/math/rounding.ts";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import type { KeyEntry } from "../../../plot/legend.tsx";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/area.ts";
import { imageAddress } from "../../../plot/map/image-address.ts";
import { AXES_PX, MetreAxes } from "../../../plot/map/metre-axes.tsx";
import { ColourBar, PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { SvgSubscripts } from "../../../ui/subscripts.tsx";
import { boundsOf } from "../use-site.ts";
import { areaOn, translateTo, ViewportContext, type Viewport } from "../../../plot/viewport.ts";
import { fitFrame } from "./frame.ts";
import { coverageImage, paintSurvey } from "./layers.tsx";
import { Marks } from "./marks.tsx";
import { siteKey } from "./site-legend.tsx";
import type { DrawnSiteMap } from "./use-site-map.ts";
import { describeMap, formatShare, requirementOf } from "./wording.ts";

const MAP_PX = 588;
const HEADING_PX = 20;
const BAR_PX = 48;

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
  if (context) paintSurvey(context, request.survey, frame, POINT_RATIO);
  return canvas.toDataURL();
}

/** The map at one size, whatever the screen's, and without its handles. */
export function savedMap(drawn: DrawnSiteMap): Drawing {
  const { request, map } = drawn;
  const frame = fitFrame(MAP_PX, boundsOf(request.survey), request.window);
  const { width, height } = frame.area;
  const area = { x: AXES_PX.left, y: HEADING_PX, width, height };
  const window = areaOn(frame, request.window);
  const body = (
    <>
      <text x={area.x + width / 2} y={12} fontSize={12.5} textAnchor="middle" className="fill-ink">
        <SvgSubscripts>{`${formatShare(map.share)} of the area meets ${requirementOf(request.scenario)}`}</SvgSubscripts>
      </text>
      <svg {...area}>
        <rect {...window} className="fill-line-strong" />
        <image
          {...window}
          href={imageAddress(coverageImage(drawn, frame))}
          preserveAspectRatio="none"
        />
        <image width={width} height={height} href={pointsAddress(drawn, frame)} />
        <ViewportContext value={frame}>
          <Marks request={request} />
        </ViewportContext>
        <g transform={translateTo(frame, [request.radar.x, request.radar.y])}>{RADAR.symbol}</g>
      </svg>
      <MetreAxes view={{ ...frame, area }} />
      <ColourBar scale={PDC_SCALE} beside={area} marked={request.scenario.requiredPdc} />
    </>
  );
  return {
    width: area.x + width + BAR_PX,
    height: area.y + height + AXES_PX.below,
    body,
    legend: [RADAR, ...siteKey(request.scenario.antenna !== "isotropic")],
    description: describeMap(drawn),
  };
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
