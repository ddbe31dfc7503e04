import { evenlySpaced } from "../../../core/math/spacing.ts";
import { formatNumber } from "../../../core/quantity/format.ts";
import { cssColours, LEVEL_COLOURS, WAVE_COLOURS } from "../../render/colour-tables.ts";
import type { Look } from "../../render/live-painter.ts";
import { LEVEL_RANGE_DB } from "../../render/paint-levels.ts";
import { WAVE_FULL_SCALE } from "../../render/paint-wave.ts";
import type { ColourScale } from "../map/colour-bar.tsx";

function ticksBetween(min: number, max: number, count: number): string[] {
  return evenlySpaced({ min, max, scale: "linear" }, count).map((tick) => formatNumber(tick));
}

/** The key to what `paintLevels` paints. */
export const LEVEL_SCALE: ColourScale = {
  colours: cssColours(LEVEL_COLOURS),
  ticks: ticksBetween(LEVEL_RANGE_DB.min, LEVEL_RANGE_DB.max, 7),
  label: "Magnitude (dB), against free space at 1 m",
};

const WAVE_CSS = { light: cssColours(WAVE_COLOURS.light), dark: cssColours(WAVE_COLOURS.dark) };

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
  return { colours: WAVE_CSS[theme], ...WAVE_WORDS[part] };
}
