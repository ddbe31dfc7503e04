import { memo } from "react";
import { hasBeam, isTapered } from "../../../../core/radar/antenna.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { PATTERN_SPAN_DB } from "../../../panels/plan/beam-shape.ts";
import { BEAM_INK, RADAR_PATH } from "../../../panels/plan/scene-map.tsx";
import { Legend, type KeyEntry } from "../../../plot/legend.tsx";
import { clusterNote } from "./wording.ts";

const SYMBOLS = {
  Radar: <path d={RADAR_PATH} transform="translate(0 1) scale(.85)" className="fill-ink" />,
  Target: <path d="M0 -6L6 0L0 6L-6 0Z" className="fill-target" />,
  "Range cell": <path d="M-6 -4H6V4H-6Z" className="fill-accent/15 stroke-accent/70" />,
  "Far-field radius": <circle r={6} className="fill-line stroke-muted" strokeDasharray="2 2" />,
  "Clutter in the cell": <circle r={4} className="fill-clutter" />,
};

const POINTS = { "Other clutter, sized by RCS": <circle r={4} className="fill-muted/55" /> };

const BODIES = {
  "Other clutter, at its width": <circle r={4} className="fill-muted/80" />,
  "Blocks the target": <circle r={4.5} strokeWidth={1.5} className="fill-muted stroke-ink" />,
  "Shadow (ours)": <path d="M-7 -2L7 -6V6L-7 2Z" className="fill-shade stroke-line-strong" />,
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

export function sceneKey(scenario: Scenario): KeyEntry[] {
  const isWeighted = isTapered(scenario) || scenario.cellModel !== "narrow";
  const clusters = clusterNote(scenario);
  return Object.entries({
    ...SYMBOLS,
    ...(scenario.clutterWidthM > 0 ? BODIES : POINTS),
    ...(isWeighted && WEIGHT),
    ...(hasBeam(scenario) && BEAM),
    ...(clusters && { [clusters]: CLUSTER }),
  }).map(([name, symbol]) => ({ name, plain: true, symbol, size: [14, 14] }));
}

/** It redraws only when its names change, and not at every step of a slider. */
export const SceneLegend = memo(Legend, (before, after) => namesOf(before) === namesOf(after));

function namesOf({ entries = [] }: { entries?: readonly KeyEntry[] }): string {
  return entries.map(({ name }) => name).join();
}
