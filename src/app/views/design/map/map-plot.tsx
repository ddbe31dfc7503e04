import { memo, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { placeOf } from "../../../../tasks/heat-map/grid.ts";
import type { HeatMap } from "../../../../tasks/heat-map/heat-map.ts";
import { valueAlong, type MapAxis, type MapRequest } from "../../../../tasks/heat-map/request.ts";
import { ChartFrame, type Surface } from "../../../plot/chart/chart-frame.tsx";
import { midSentence } from "../../../plot/chart/describe-plot.ts";
import type { Column, Drawing, Table } from "../../../plot/export/types.ts";
import { finished, useExportable } from "../../../plot/export/use-exportable.ts";
import { ContourLayer } from "../../../plot/map/contour-layer.tsx";
import { ColourBar, PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { Hatching, ProbabilityImage } from "../../../plot/map/probability-image.tsx";
import { ViewportContext, type Area } from "../../../plot/viewport.ts";
import { useDocument } from "../../../state/document-store.ts";
import { mapKey } from "./map-legend.tsx";
import { MapPointer } from "./map-pointer.tsx";
import { Markers, usePinMarks } from "./markers.tsx";
import { moveByKey } from "./moves.ts";
import type { DrawnMap } from "./use-heat-map.ts";
import { nameOf, notesOf, quantityOf, resolutionOf, sentenceOf, textOfPoint } from "./wording.ts";

interface MapPlotProps {
  request: MapRequest;
  map: HeatMap | undefined;
  /** The id of the words that say what the map shows. */
  describedBy: string;
}

/** Right of the plot, for the colour bar, and under it, for the axis. */
const MARGIN_PX = { right: 44, below: 42 };

/** The grid, its contours and its markers are placed by their fractions of each axis. */
const FRACTIONS = { min: 0, max: 1, scale: "linear" } as const;

/** What the page and a saved file both show inside the axes. */
function Marks({ request, map, area, children }: DrawnMap & { area: Area; children?: ReactNode }) {
  const view = useMemo(() => ({ area, x: FRACTIONS, y: FRACTIONS }), [area]);
  const { symbol } = quantityOf(request);
  const scale = useMemo(() => ({ ...PDC_SCALE, label: symbol }), [symbol]);
  const guides = request.scenario.metric === "pd" ? map.falseAlarms.lines : map.ridge;
  return (
    <ViewportContext value={view}>
      {map.digest.hasNotAccepted && <Hatching {...area} />}
      <ProbabilityImage grid={map.grid} area={area} />
      <ContourLayer contours={map.contours} picked={map.required} guides={guides} />
      <ColourBar scale={scale} beside={area} marked={map.required.level} />
      <Markers request={request} />
      {children}
    </ViewportContext>
  );
}

function columnOf({ key }: MapAxis): Column {
  const { label, unit } = PARAMETERS[key];
  return { name: label, unit };
}

/** A row for each point of the grid. One without a value says why. */
function mapTable({ request, map }: DrawnMap): Table {
  const { x, y } = request;
  const { grid } = map;
  const rows = Array.from(grid.values, (value, index) => {
    const [across, up] = placeOf(grid, index);
    const outcome = value < 0 ? [null, textOfPoint(value, map)] : [value, null];
    const rate = grid.rates?.[index];
    const rates = rate === undefined ? [] : [rate < 0 ? null : rate];
    return [valueAlong(x, across), valueAlong(y, up), ...outcome, ...rates];
  });
  const { symbol, unit } = quantityOf(request);
  const metric: Column = { name: map.simulated ? `Simulated ${symbol}` : symbol, unit };
  const columns = [columnOf(x), columnOf(y), metric, { name: "Note" }];
  if (grid.rates) columns.push({ name: "Actual false-alarm rate", unit: "number" });
  return { columns, rows };
}

export const MapPlot = memo(function MapPlot({ request, map, describedBy }: MapPlotProps) {
  const { x, y } = request;
  const [surface, setSurface] = useState<Surface>();
  const pins = usePinMarks(request);

  async function drawing(): Promise<Drawing> {
    const { Axes } = await import("../../../plot/chart/plot-drawing.tsx");
    const drawn = { request, map: finished(map) };
    const { project } = finished(surface);
    const { area } = project;
    const axisOf = ({ key, span }: MapAxis) => ({ quantity: PARAMETERS[key], span });
    return {
      width: area.x + area.width + MARGIN_PX.right,
      height: area.y + area.height + MARGIN_PX.below,
      body: (
        <Axes x={axisOf(x)} y={axisOf(y)} project={project} look="page">
          <Marks {...drawn} area={area} />
        </Axes>
      ),
      legend: [...mapKey(drawn, pins), { name: resolutionOf(drawn, false), symbol: null }],
      notes: [sentenceOf(drawn), ...notesOf(drawn, request, useDocument.getState().scenario)].map(
        (name) => ({ name }),
      ),
      description: sentenceOf(drawn),
    };
  }

  useExportable(() => ({
    subject: `${quantityOf(request).label} over ${[x, y].map(({ key }) => midSentence(PARAMETERS[key].label)).join(" and ")}`,
    svg: drawing,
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
      aria-label={`${quantityOf(request).label} over ${nameOf(x)} and ${nameOf(y)}. The arrow keys move the scenario.`}
      aria-describedby={describedBy}
      tabIndex={0}
      onKeyDown={onKeyDown}
      className="h-80 rounded-md contain-strict select-none sm:h-[26rem]"
    >
      <div aria-hidden className="relative h-full">
        <ChartFrame
          xQuantity={PARAMETERS[x.key]}
          xMin={x.span.min}
          xMax={x.span.max}
          xScale={x.span.scale}
          yQuantity={PARAMETERS[y.key]}
          yMin={y.span.min}
          yMax={y.span.max}
          yScale={y.span.scale}
          rightPx={MARGIN_PX.right}
          onSurface={setSurface}
        />
        {surface &&
          map &&
          createPortal(
            <Marks request={request} map={map} area={surface.project.area}>
              <MapPointer request={request} map={map} />
            </Marks>,
            surface.group,
          )}
      </div>
    </div>
  );
});
