import { memo, useRef, useState, type KeyboardEvent } from "react";
import { createPortal } from "react-dom";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { HeatMap } from "../../../../tasks/heat-map/heat-map.ts";
import type { MapRequest } from "../../../../tasks/heat-map/request.ts";
import { ChartFrame } from "../../../plot/chart/chart-frame.tsx";
import type { Surface } from "../../../plot/chart/plot-surface.tsx";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import type { Area } from "../../../plot/map/area.ts";
import { ContourLayer } from "../../../plot/map/contour-layer.tsx";
import { finished } from "../../../plot/map/finished.ts";
import { ProbabilityBar } from "../../../plot/map/probability-bar.tsx";
import { Hatching, ProbabilityImage } from "../../../plot/map/probability-image.tsx";
import { MapPointer } from "./map-pointer.tsx";
import { Markers } from "./markers.tsx";
import { moveByKey } from "./moves.ts";
import { mapTable, savedMap } from "./saved-map.ts";
import { nameOf } from "./wording.ts";

interface MapPlotProps {
  request: MapRequest;
  map: HeatMap | undefined;
  /** The id of the words that say what the map shows. */
  describedBy: string;
}

function Layers({ request, map, area }: { request: MapRequest; map: HeatMap; area: Area }) {
  return (
    <>
      {map.digest.hasNotAccepted && <Hatching {...area} />}
      <ProbabilityImage grid={map.grid} area={area} />
      <ContourLayer area={area} contours={map.contours} picked={map.required} guides={map.ridge} />
      <ProbabilityBar area={area} symbol="P_DC" marked={map.required.level} />
      <Markers request={request} area={area} />
      <MapPointer request={request} map={map} area={area} />
    </>
  );
}

export const MapPlot = memo(function MapPlot({ request, map, describedBy }: MapPlotProps) {
  const { x, y } = request;
  const [surface, setSurface] = useState<Surface>();
  const plot = useRef<HTMLDivElement>(null);
  useExportable(() => ({
    svg: () => savedMap({ request, map: finished(map) }, finished(plot.current)),
    table: () => mapTable({ request, map: finished(map) }),
  }));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (moveByKey(request, event.key, event.shiftKey)) event.preventDefault();
  }

  return (
    <div
      role="application"
      aria-roledescription="heat map"
      aria-label={`Detection coverage over ${nameOf(x)} and ${nameOf(y)}. The arrow keys move the scenario.`}
      aria-describedby={describedBy}
      tabIndex={0}
      onKeyDown={onKeyDown}
      className="h-80 rounded-md contain-strict select-none sm:h-[26rem]"
    >
      <div ref={plot} aria-hidden className="relative h-full">
        <ChartFrame
          xQuantity={PARAMETERS[x.key]}
          xMin={x.span.min}
          xMax={x.span.max}
          xScale={x.span.scale}
          yQuantity={PARAMETERS[y.key]}
          yMin={y.span.min}
          yMax={y.span.max}
          yScale={y.span.scale}
          rightPx={44}
          onSurface={setSurface}
        />
        {surface &&
          map &&
          createPortal(
            <Layers request={request} map={map} area={surface.project.area} />,
            surface.group,
          )}
      </div>
    </div>
  );
});
