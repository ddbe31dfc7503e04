import { memo, useLayoutEffect, useMemo, useRef } from "react";
import type { Survey } from "../../../../core/survey/survey.ts";
import { paintCells } from "../../../render/paint-cells.ts";
import { paintPoints } from "../../../render/paint-points.ts";
import { areaOn, useViewport, type Viewport } from "../../../plot/viewport.ts";
import { requiredOf, type DrawnSiteMap } from "./use-site-map.ts";
import { describeMap } from "./wording.ts";
import { ZoneMarks } from "./zone-marks.tsx";

const MAX_PIXEL_RATIO = 2;
const STRIPE_PERIOD_PX = 7;

/** The survey's points. They are painted again only for a new survey or frame. */
export const PointLayer = memo(function PointLayer({ survey }: { survey: Survey }) {
  const frame = useViewport();
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context) paintPoints(context, survey, frame, ratio);
  }, [survey, frame, ratio]);
  return (
    <canvas
      ref={canvas}
      data-points
      role="img"
      aria-label={`Where the survey’s ${survey.x.length} scatterers stand`}
      width={Math.round(frame.area.width * ratio)}
      height={Math.round(frame.area.height * ratio)}
      className="absolute inset-0 size-full"
    />
  );
});

export function coverageImage({ request, map }: DrawnSiteMap, frame: Viewport): ImageData {
  const area = areaOn(frame, map.box);
  // A fine map has a pixel a cell, and the browser blends it. A draft needs more, for its stripes.
  const scale = Math.max(1, Math.round(Math.min(area.width, frame.area.width) / map.columns));
  const width = scale * map.columns;
  const stripePeriod = Math.max(2, Math.round((STRIPE_PERIOD_PX * width) / area.width));
  const image = new ImageData(width, scale * map.rows);
  const pixels = new Uint32Array(image.data.buffer);
  paintCells(map, requiredOf(request), pixels, {
    width,
    stripePeriod,
    outlined: map.limits !== undefined,
  });
  return image;
}

/** The metric, over the ground that it was computed for. */
export const CoverageLayer = memo(function CoverageLayer({ drawn }: { drawn: DrawnSiteMap }) {
  const frame = useViewport();
  const canvas = useRef<HTMLCanvasElement>(null);
  const area = areaOn(frame, drawn.map.box);
  const { zone } = drawn.request.plan;
  const image = useMemo(() => coverageImage(drawn, frame), [drawn, frame]);
  useLayoutEffect(() => canvas.current?.getContext("2d")?.putImageData(image, 0, 0), [image]);
  return (
    <>
      {" "}
      <canvas
        ref={canvas}
        data-coverage
        role="img"
        aria-label={describeMap(drawn)}
        width={image.width}
        height={image.height}
        className="absolute max-w-none bg-line-strong"
        style={{ left: area.x, top: area.y, width: area.width, height: area.height }}
      />
      {zone && (
        <svg aria-hidden className="absolute inset-0 size-full">
          <ZoneMarks zone={zone} gaps={drawn.map.blindSpots?.gaps} />
        </svg>
      )}
    </>
  );
});
