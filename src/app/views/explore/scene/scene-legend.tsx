import { memo } from "react";
import { PATTERN_SPAN_DB } from "../../../panels/plan/beam-shape.ts";
import { BEAM_INK, RADAR_PATH } from "../../../panels/plan/scene-map.tsx";

const SYMBOLS = {
  Radar: <path d={RADAR_PATH} transform="translate(0 1) scale(.85)" className="fill-ink" />,
  Target: <path d="M0 -6L6 0L0 6L-6 0Z" className="fill-target" />,
  "Range cell": <path d="M-6 -4H6V4H-6Z" className="fill-accent/15 stroke-accent/70" />,
  "Far-field radius": <circle r={6} className="fill-line stroke-muted" strokeDasharray="2 2" />,
  "Clutter in the cell": <circle r={4} className="fill-clutter" />,
  "Other clutter, sized by RCS": <circle r={4} className="fill-muted/55" />,
};

const BEAM = {
  [`Beam (${PATTERN_SPAN_DB} dB scale)`]: (
    <path d="M-7 0Q7 -9 7 0Q7 9 -7 0Z" className={BEAM_INK} />
  ),
};

const WEIGHT = { "Clutter with less weight": <circle r={4} className="fill-clutter/35" /> };

const CLUSTER = (
  <g className="fill-muted/55">
    <circle cx={-3} cy={2.5} r={2.5} />
    <circle cx={3.5} cy={2} r={2} />
    <circle cy={-3} r={2.2} />
  </g>
);

interface LegendProps {
  beam: boolean;
  /** Whether scatterers in the cell can differ in weight. */
  weighted: boolean;
  /** What to say of the clusters, if there are any. */
  clusters: string | null;
}

export const SceneLegend = memo(function SceneLegend({ beam, weighted, clusters }: LegendProps) {
  const symbols = { ...SYMBOLS, ...(weighted && WEIGHT), ...(beam && BEAM) };
  const entries = Object.entries(symbols);
  if (clusters) entries.push([clusters, CLUSTER]);
  return (
    <ul data-map-legend className="flex flex-wrap gap-x-3.5 text-xs leading-5 text-muted">
      {entries.map(([name, symbol]) => (
        <li key={name} className="flex items-center gap-1.5 whitespace-nowrap">
          <svg aria-hidden viewBox="-7 -7 14 14" className="size-3.5">
            {symbol}
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
});
