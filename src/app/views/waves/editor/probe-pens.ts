const PROBE_COLOURS = ["#0e9f6e", "#d97706", "#a855f7", "#0891b2", "#db2777", "#65a30d"] as const;

/** As many probes can be placed as have colours of their own. */
export const MAX_PROBES = PROBE_COLOURS.length;

/** A probe's colour, on the field and in the chart of its trace. */
export function probePen(index: number): string {
  return PROBE_COLOURS[index % MAX_PROBES] ?? PROBE_COLOURS[0];
}
