import { hasBeam } from "../../../../core/radar/antenna.ts";
import { ALARM_COLOUR } from "../../../render/paint-cells.ts";
import { POINT_COLOUR, POINT_EDGE } from "../../../render/paint-points.ts";
import { probabilityColour } from "../../../render/paint-probabilities.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { SWATCH, type KeyEntry } from "../../../plot/legend.tsx";
import { MOUNT_COLOUR } from "../editor/plan-marks.tsx";
import { CellSymbol, TargetSymbol } from "./marks.tsx";
import type { DrawnSiteMap } from "./use-site-map.ts";
import { GAP_COLOUR } from "./zone-marks.tsx";

const LINE = "M-8,0h16";

const FAILS = (
  <>
    <rect {...SWATCH} fill={probabilityColour(0.5)} />
    <path d="M-8,0l6,-6M-8,5l11,-11M-4,6l12,-12M1,6l7,-7" stroke={MAP_DARK} opacity={0.5} />
  </>
);

const ALARMS = (
  <>
    <rect {...SWATCH} fill={probabilityColour(0)} />
    <path d="M-7,-3h14M-7,3h14" stroke={ALARM_COLOUR} strokeWidth={3} strokeDasharray="3 2.5" />
  </>
);

function cased(ink: string, width: number, casing: string, dash?: string) {
  return (
    <>
      <path d={LINE} stroke={casing} strokeWidth={width + 2} />
      <path d={LINE} stroke={ink} strokeWidth={width} strokeDasharray={dash} />
    </>
  );
}

/** The marks that this map can have. */
export function siteKey({ request: { plan, scenario, survey }, map }: DrawnSiteMap): KeyEntry[] {
  const { radars, walls, mounts, zone } = plan;
  const hasTarget = !zone && radars.length > 0;
  const dot = <circle r={3} fill={POINT_COLOUR} stroke={POINT_EDGE} />;
  const grey = <rect {...SWATCH} className="fill-line-strong" />;
  return [
    survey.x.length > 0 && { name: "Scatterer", symbol: dot },
    walls.length > 0 && { name: "Wall", symbol: cased(MAP_DARK, 4, MAP_LIGHT) },
    zone !== null && { name: "Zone", symbol: cased(MAP_LIGHT, 1.75, MAP_DARK, "5 4") },
    mounts.length > 0 && { name: "Mounts", symbol: cased(MOUNT_COLOUR, 5, MOUNT_COLOUR) },
    hasTarget && { name: "Target", symbol: <TargetSymbol /> },
    hasTarget && { name: "Its range cell", symbol: <CellSymbol d="M-8,-3h16v6h-16Z" /> },
    radars.length > 0 &&
      hasBeam({ ...scenario, steeredElements: 1 }) &&
      scenario.scanSectorDeg < 360 && { name: "Beam", symbol: <CasedLine d={LINE} dashed /> },
    { name: zone ? "Blind spot" : "Fails", symbol: FAILS },
    zone !== null && "line" in zone && { name: "Gap", symbol: cased(GAP_COLOUR, 8, MAP_LIGHT) },
    map.falseAlarms?.includes(1) === true && { name: "Too many false alarms", symbol: ALARMS },
    !map.limits && { name: "Too near", symbol: grey },
    map.limits !== undefined && map.values.includes(NaN) && { name: "No value", symbol: grey },
  ].filter((entry) => entry !== false);
}
