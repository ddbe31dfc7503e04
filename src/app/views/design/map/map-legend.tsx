import { memo } from "react";
import { MAX_RATE_FACTOR } from "../../../../core/scenario/requirement.ts";
import { TOO_COSTLY_COLOUR } from "../../../render/paint-probabilities.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { Legend, SWATCH, type KeyEntry } from "../../../plot/legend.tsx";
import { Hatching } from "../../../plot/map/probability-image.tsx";
import { CurrentSymbol, PinSymbol, usePinMarks, type PinMark } from "./markers.tsx";
import type { DrawnMap } from "./use-heat-map.ts";
import { resolutionOf, showsRidge } from "./wording.ts";

const STROKE = "M-8,0h16";

export function mapKey(drawn: DrawnMap, pins: readonly PinMark[]): KeyEntry[] {
  const { required, digest, ridgeIsTheorem2, falseAlarms } = drawn.map;
  return [
    { name: "Your scenario", symbol: <CurrentSymbol /> },
    required.lines.length > 0 && {
      name: `Required ${required.level}`,
      symbol: <CasedLine d={STROKE} />,
    },
    showsRidge(drawn) && {
      name: `Best bandwidth (${ridgeIsTheorem2 ? "Theorem 2’s ridge" : "by search"})`,
      symbol: <CasedLine d={STROKE} dashed />,
    },
    falseAlarms.lines.length > 0 && {
      name: `${MAX_RATE_FACTOR} times the false-alarm rate`,
      symbol: <CasedLine d={STROKE} dashed />,
    },
    ...pins.map((pin) => ({
      name: pin.differs ? `${pin.name} (differs in other ways too)` : pin.name,
      plain: true,
      symbol: <PinSymbol {...pin} />,
    })),
    digest.hasNotAccepted && {
      name: "Not accepted: target inside the far field",
      symbol: <Hatching {...SWATCH} />,
    },
    digest.hasTooCostly && {
      name: "Too costly to compute",
      symbol: <rect {...SWATCH} fill={TOO_COSTLY_COLOUR} />,
    },
  ].filter((entry) => entry !== false);
}

export const MapLegend = memo(function MapLegend(props: { drawn: DrawnMap; busy: boolean }) {
  const { drawn, busy } = props;
  return (
    <Legend entries={mapKey(drawn, usePinMarks(drawn.request))}>
      <li className="tabular-nums sm:ml-auto">{resolutionOf(drawn, busy)}</li>
    </Legend>
  );
});
