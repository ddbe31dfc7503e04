import { memo } from "react";
import { POINT_COLOUR, POINT_EDGE } from "../../../render/paint-points.ts";
import { probabilityColour } from "../../../render/paint-probabilities.ts";
import { MAP_DARK } from "../../../plot/map/inks.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { Legend, SWATCH, type KeyEntry } from "../../../plot/legend.tsx";
import { CellSymbol, TargetSymbol } from "./marks.tsx";

const FAILS = (
  <>
    <rect {...SWATCH} fill={probabilityColour(0.5)} />
    <path d="M-8,0l6,-6M-8,5l11,-11M-4,6l12,-12M1,6l7,-7" stroke={MAP_DARK} opacity={0.5} />
  </>
);

export function siteKey(hasBeam: boolean): KeyEntry[] {
  return [
    { name: "Scatterer", symbol: <circle r={3} fill={POINT_COLOUR} stroke={POINT_EDGE} /> },
    { name: "Target", symbol: <TargetSymbol /> },
    { name: "Its range cell", symbol: <CellSymbol d="M-8,-3h16v6h-16Z" /> },
    hasBeam && { name: "Beam", symbol: <CasedLine d="M-8,0h16" dashed /> },
    { name: "Fails", symbol: FAILS },
    { name: "Too near", symbol: <rect {...SWATCH} className="fill-line-strong" /> },
  ].filter((entry) => entry !== false);
}

export const SiteLegend = memo(function SiteLegend({ hasBeam }: { hasBeam: boolean }) {
  return <Legend entries={siteKey(hasBeam)} className="gap-x-3" />;
});
