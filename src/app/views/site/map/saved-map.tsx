import { toDigits } from "../../../../core/math/spacing.ts";
import { LIMITS } from "../../../../core/studies/plan/limits.ts";
import { paintPoints } from "../../../render/paint-points.ts";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import type { KeyEntry } from "../../../plot/legend.tsx";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { imageAddress } from "../../../plot/map/probability-image.tsx";
import { mapDrawing } from "../../../plot/map/map-drawing.tsx";
import { PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { Bodies, PlanMarks } from "../editor/plan-marks.tsx";
import { PictureInk } from "../floor-plan/floor-picture.tsx";
import { boundsOf } from "../use-site.ts";
import { areaOn, mapViewport, type Viewport } from "../../../plot/viewport.ts";
import { fitPlan } from "../frame.ts";
import { coverageImage } from "./layers.tsx";
import { Marks } from "./marks.tsx";
import { siteKey } from "./site-legend.tsx";
import { requiredOf, type DrawnSiteMap } from "./use-site-map.ts";
import { describeMap, headlineOf, symbolOf } from "./wording.ts";
import { ZoneMarks } from "./zone-marks.tsx";

export const MAP_PX = 588;

/** A survey may hold a million points, so they are saved as pixels, this many to one. */
const POINT_RATIO = 3;

const RADAR: KeyEntry = {
  name: "Radar",
  symbol: <circle r={7} fill={MAP_DARK} stroke={MAP_LIGHT} strokeWidth={1.5} />,
};

function pointsAddress({ request }: DrawnSiteMap, frame: Viewport): string {
  const [width, height] = [POINT_RATIO * frame.area.width, POINT_RATIO * frame.area.height];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) paintPoints(context, request.survey, frame, POINT_RATIO);
  return canvas.toDataURL();
}

function savedFrame({ request: { subject, survey, window, plan }, map }: DrawnSiteMap): Viewport {
  if (subject === "window") return fitPlan(MAP_PX, boundsOf(survey), window, plan);
  const [x0, y0, x1, y1] = map.box;
  const area = { x: 0, y: 0, width: MAP_PX, height: Math.round((MAP_PX * (y1 - y0)) / (x1 - x0)) };
  return mapViewport(area, y1 - y0, [(x0 + x1) / 2, (y0 + y1) / 2]);
}

/** The map at one size, whatever the screen's, and without its handles. */
export function savedMap(drawn: DrawnSiteMap, heading = headlineOf(drawn)): Drawing {
  const { request, map } = drawn;
  const view = savedFrame(drawn);
  const { plan, survey, scenario, subject } = request;
  const ground = areaOn(view, map.box);
  const marks = (
    <>
      <rect {...ground} className="fill-line-strong" />
      <image
        {...ground}
        href={imageAddress(coverageImage(drawn, view))}
        preserveAspectRatio="none"
      />
      {plan.zone && <ZoneMarks zone={plan.zone} gaps={map.blindSpots?.gaps} />}
      <PictureInk />
      <image {...view.area} href={pointsAddress(drawn, view)} />
      <Marks
        request={request}
        showsWindow={subject === "window"}
        showsRadar={plan.radars.length > 0}
        showsTarget={!plan.zone}
      >
        <Bodies survey={survey} usualWidthM={scenario.clutterWidthM} />
        <PlanMarks plan={plan} />
      </Marks>
    </>
  );
  return mapDrawing({
    maps: [{ view, marks }],
    headings: [heading],
    bar: { scale: { ...PDC_SCALE, label: symbolOf(scenario) }, marked: requiredOf(request) },
    legend: [RADAR, ...siteKey(drawn)],
    description: describeMap(drawn),
  });
}

/** A row for the centre of each cell. Values are held in single precision, so they have seven digits. */
export function mapTable({ request: { scenario }, map }: DrawnSiteMap): Table {
  const { box, columns, rows, values, limits, falseAlarms } = map;
  const [x0, y0, x1, y1] = box;
  const alarms = scenario.metric === "pd" ? falseAlarms : undefined;
  return {
    columns: [
      { name: "x", unit: "m" },
      { name: "y", unit: "m" },
      { name: symbolOf(scenario), unit: "probability" },
      ...(limits ? [{ name: "Limited by", unit: "number" } as const] : []),
      ...(alarms ? [{ name: "Too many false alarms", unit: "number" } as const] : []),
    ],
    rows: Array.from(values, (value, index) => [
      x0 + ((x1 - x0) * ((index % columns) + 0.5)) / columns,
      y0 + ((y1 - y0) * (Math.floor(index / columns) + 0.5)) / rows,
      Number.isNaN(value) ? null : toDigits(value, 7),
      ...(limits ? [LIMITS[limits[index] ?? -1] ?? null] : []),
      ...(alarms ? [alarms[index] ?? null] : []),
    ]),
  };
}
