import { evenlySpaced } from "../../../core/math/spacing.ts";
import { formatNumber } from "../../../core/quantity/format.ts";
import { LEVEL_COLOURS, WAVE_COLOURS, type ColourTable } from "../../render/colour-tables.ts";
import type { Look } from "../../render/live-painter.ts";
import { LEVEL_RANGE_DB } from "../../render/paint-levels.ts";
import { WAVE_FULL_SCALE } from "../../render/paint-wave.ts";

export interface ColourScale {
  colours: ColourTable;
  /** Evenly spaced labels, from the low end to the high end. */
  ticks: readonly string[];
  label: string;
}

function ticksBetween(min: number, max: number, count: number): string[] {
  return evenlySpaced({ min, max, scale: "linear" }, count).map((tick) => formatNumber(tick));
}

/** The key to what `paintLevels` paints. */
export const LEVEL_SCALE: ColourScale = {
  colours: LEVEL_COLOURS,
  ticks: ticksBetween(LEVEL_RANGE_DB.min, LEVEL_RANGE_DB.max, 7),
  label: "Magnitude (dB), against free space at 1 m",
};

const WAVE_WORDS = {
  total: {
    ticks: ticksBetween(-WAVE_FULL_SCALE, WAVE_FULL_SCALE, 5),
    label: "Field E_z, against free space at the same range",
  },
  scattered: {
    // These colours follow the square root.
    ticks: ["−1", "−¼", "0", "¼", "1"],
    label: "Scattered field, against free space halfway to the edge",
  },
};

/** The key to the live field's colours. */
export function scaleOf({ display, part, theme }: Look): ColourScale {
  if (display === "magnitude") return LEVEL_SCALE;
  return { colours: WAVE_COLOURS[theme], ...WAVE_WORDS[part] };
}
