import { useState, type MouseEvent } from "react";
import { clamp } from "../../../../core/math/spacing.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { nearestPoint, type Place } from "../../../../tasks/heat-map/grid.ts";
import { isAccepted, scenarioAt } from "../../../../tasks/heat-map/request.ts";
import { MAP_DARK, MAP_LIGHT, pixelOf, type Area } from "../../../plot/map/area.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { moveTo } from "./moves.ts";
import type { DrawnMap } from "./use-heat-map.ts";
import { textAlong, textOfPoint } from "./wording.ts";

type LayerProps = DrawnMap & { area: Area };

const TIP = { width: 260, height: 76, gap: 12 };

function placeUnder(event: MouseEvent): Place {
  const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
  return [
    clamp((event.clientX - left) / width, 0, 1),
    clamp((bottom - event.clientY) / height, 0, 1),
  ];
}

/** It snaps to a computed point, so that it never shows an interpolated number. */
function Tip({ request, map, area, near }: LayerProps & { near: Place }) {
  const { place, value } = nearestPoint(map.grid, near);
  const [across, up] = place;
  const { x, y } = pixelOf(area, place);
  const onLeft = across > 0.5;
  return (
    <g pointerEvents="none" data-map-tip data-unsaved>
      <circle cx={x} cy={y} r={3} fill={MAP_LIGHT} stroke={MAP_DARK} />
      <foreignObject
        x={onLeft ? x - TIP.gap - TIP.width : x + TIP.gap}
        y={up > 0.5 ? y + TIP.gap : y - TIP.gap - TIP.height}
        width={TIP.width}
        height={TIP.height}
      >
        <div
          className={`grid w-max grid-cols-[auto_auto] gap-x-3 rounded-lg border border-line bg-surface/95 px-2.5 py-1.5 text-xs leading-5 tabular-nums *:even:text-right ${onLeft ? "ml-auto" : ""}`}
        >
          <span className="font-semibold">
            <Subscripts>P_DC</Subscripts>
          </span>
          <span className="font-semibold">{textOfPoint(value, map.simulated)}</span>
          <span className="text-muted">{PARAMETERS[request.y.key].label}</span>
          <span>{textAlong(request.y, up)}</span>
          <span className="text-muted">{PARAMETERS[request.x.key].label}</span>
          <span>{textAlong(request.x, across)}</span>
        </div>
      </foreignObject>
    </g>
  );
}

/** Reads the map out under the mouse, and moves the scenario to a click. */
export function MapPointer(props: LayerProps) {
  const { request, area } = props;
  const [hovered, setHovered] = useState<Place | null>(null);
  const accepts = (place: Place) => isAccepted(scenarioAt(request, place));
  return (
    <>
      {hovered && <Tip {...props} near={hovered} />}
      <rect
        {...area}
        data-plot-area
        fill="transparent"
        cursor={hovered && !accepts(hovered) ? "not-allowed" : "crosshair"}
        onPointerMove={(event) =>
          setHovered(event.pointerType === "touch" ? null : placeUnder(event))
        }
        onPointerLeave={() => setHovered(null)}
        onClick={(event) => {
          const place = placeUnder(event);
          if (accepts(place)) moveTo(request, place);
        }}
      />
    </>
  );
}
