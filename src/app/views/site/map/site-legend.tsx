import { memo } from "react";
import { POINT_COLOUR, POINT_EDGE } from "../../../render/paint-points.ts";
import { probabilityColour } from "../../../render/paint-probabilities.ts";
import { MAP_DARK } from "../../../plot/map/area.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { Entry, SWATCH } from "../../../plot/map/legend-entry.tsx";
import { CellSymbol, TargetSymbol } from "./marks.tsx";

export const SiteLegend = memo(function SiteLegend({ hasBeam }: { hasBeam: boolean }) {
  return (
    <ul
      data-map-legend
      className="flex flex-wrap items-center gap-x-3 text-xs leading-5 text-muted"
    >
      <Entry name="Scatterer">
        <circle r={3} fill={POINT_COLOUR} stroke={POINT_EDGE} />
      </Entry>
      <Entry name="Target">
        <TargetSymbol />
      </Entry>
      <Entry name="Its range cell">
        <CellSymbol d="M-8,-3h16v6h-16Z" />
      </Entry>
      {hasBeam && (
        <Entry name="Beam">
          <CasedLine d="M-8,0h16" dashed />
        </Entry>
      )}
      <Entry name="Fails">
        <rect {...SWATCH} fill={probabilityColour(0.5)} />
        <path d="M-8,0l6,-6M-8,5l11,-11M-4,6l12,-12M1,6l7,-7" stroke={MAP_DARK} opacity={0.5} />
      </Entry>
      <Entry name="Too near">
        <rect {...SWATCH} className="fill-line-strong" />
      </Entry>
    </ul>
  );
});
