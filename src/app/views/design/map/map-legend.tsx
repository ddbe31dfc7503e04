import { memo } from "react";
import { TOO_COSTLY_COLOUR } from "../../../render/paint-probabilities.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { Entry, SWATCH } from "../../../plot/map/legend-entry.tsx";
import { Hatching } from "../../../plot/map/probability-image.tsx";
import { CurrentSymbol, PinSymbol, usePinMarks } from "./markers.tsx";
import type { DrawnMap } from "./use-heat-map.ts";
import { resolutionOf, showsRidge } from "./wording.ts";

const STROKE = "M-8,0h16";

export const MapLegend = memo(function MapLegend({
  drawn,
  busy,
}: {
  drawn: DrawnMap;
  busy: boolean;
}) {
  const { required, digest, ridgeIsTheorem2 } = drawn.map;
  return (
    <ul
      data-map-legend
      className="flex flex-wrap items-center gap-x-3.5 text-xs leading-5 text-muted"
    >
      <Entry name="Your scenario">
        <CurrentSymbol />
      </Entry>
      {required.lines.length > 0 && (
        <Entry name={`Required ${required.level}`}>
          <CasedLine d={STROKE} />
        </Entry>
      )}
      {showsRidge(drawn) && (
        <Entry name={`Best bandwidth (${ridgeIsTheorem2 ? "Theorem 2’s ridge" : "by search"})`}>
          <CasedLine d={STROKE} dashed />
        </Entry>
      )}
      {usePinMarks(drawn.request).map((pin, index) => (
        <Entry
          key={index}
          name={pin.differs ? `${pin.name} (differs in other ways too)` : pin.name}
        >
          <PinSymbol {...pin} />
        </Entry>
      ))}
      {digest.hasNotAccepted && (
        <Entry name="Not accepted: target inside the far field">
          <Hatching {...SWATCH} />
        </Entry>
      )}
      {digest.hasTooCostly && (
        <Entry name="Too costly to compute">
          <rect {...SWATCH} fill={TOO_COSTLY_COLOUR} />
        </Entry>
      )}
      <li className="tabular-nums sm:ml-auto">{resolutionOf(drawn, busy)}</li>
    </ul>
  );
});
