import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { nearestPoint, type Place } from "../../../../tasks/heat-map/grid.ts";
import { isAccepted, scenarioAt } from "../../../../tasks/heat-map/request.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { PointerArea, SvgTooltip } from "../../../plot/tooltip.tsx";
import { toPixel, useViewport } from "../../../plot/viewport.ts";
import { moveTo } from "./moves.ts";
import type { DrawnMap } from "./use-heat-map.ts";
import { textAlong, textOfPoint } from "./wording.ts";

const TIP = { width: 260, height: 76 };
const TIP_GAP_PX = 12;

/** It snaps to a computed point, so that it never shows an interpolated number. */
function Tip({ request, map, near }: DrawnMap & { near: Place }) {
  const { place, value } = nearestPoint(map.grid, near);
  const [across, up] = place;
  const { x, y } = toPixel(useViewport(), place);
  const onLeft = across > 0.5;
  const box = {
    ...TIP,
    x: onLeft ? x - TIP_GAP_PX - TIP.width : x + TIP_GAP_PX,
    y: up > 0.5 ? y + TIP_GAP_PX : y - TIP_GAP_PX - TIP.height,
  };
  return (
    <g data-map-tip>
      <circle cx={x} cy={y} r={3} fill={MAP_LIGHT} stroke={MAP_DARK} />
      <SvgTooltip
        {...{ box, onLeft }}
        heading={[
          <>
            P<sub>DC</sub>
          </>,
          textOfPoint(value, map),
        ]}
        rows={[
          [PARAMETERS[request.y.key].label, textAlong(request.y, up)],
          [PARAMETERS[request.x.key].label, textAlong(request.x, across)],
        ]}
      />
    </g>
  );
}

/** Reads the map out under the mouse, and moves the scenario to a click. */
export function MapPointer(props: DrawnMap) {
  return (
    <PointerArea
      area={useViewport().area}
      tip={(place) => <Tip {...props} near={place} />}
      canPick={(place) => isAccepted(scenarioAt(props.request, place))}
      onPick={(place) => moveTo(props.request, place)}
    />
  );
}
