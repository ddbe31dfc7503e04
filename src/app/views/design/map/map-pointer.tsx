import { formatNumber } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { nearestPoint, type Place } from "../../../../tasks/heat-map/grid.ts";
import { isAccepted, scenarioAt } from "../../../../tasks/heat-map/request.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { PointerArea, SvgTooltip } from "../../../plot/tooltip.tsx";
import { toPixel, useViewport } from "../../../plot/viewport.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { moveTo } from "./moves.ts";
import type { DrawnMap } from "./use-heat-map.ts";
import { quantityOf, textAlong, textOfPoint } from "./wording.ts";

const TIP = { width: 260, height: 76, row: 20 };
const TIP_GAP_PX = 12;

/** It snaps to a computed point, so that it never shows an interpolated number. */
function Tip({ request, map, near }: DrawnMap & { near: Place }) {
  const { place, value, rate } = nearestPoint(map.grid, near);
  const [across, up] = place;
  const { x, y } = toPixel(useViewport(), place);
  const onLeft = across > 0.5;
  const rates: [string, string][] =
    rate === null || rate < 0 ? [] : [["Actual false-alarm rate", formatNumber(rate, 2)]];
  const height = TIP.height + rates.length * TIP.row;
  const box = {
    width: TIP.width,
    height,
    x: onLeft ? x - TIP_GAP_PX - TIP.width : x + TIP_GAP_PX,
    y: up > 0.5 ? y + TIP_GAP_PX : y - TIP_GAP_PX - height,
  };
  return (
    <g data-map-tip>
      <circle cx={x} cy={y} r={3} fill={MAP_LIGHT} stroke={MAP_DARK} />
      <SvgTooltip
        {...{ box, onLeft }}
        heading={[
          <Subscripts key="symbol">{quantityOf(request).symbol}</Subscripts>,
          textOfPoint(value, map),
        ]}
        rows={[
          [PARAMETERS[request.y.key].label, textAlong(request.y, up)],
          [PARAMETERS[request.x.key].label, textAlong(request.x, across)],
          ...rates,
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
