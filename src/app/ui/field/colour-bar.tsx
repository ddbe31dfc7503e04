import { useMemo } from "react";
import { evenlySpaced } from "../../../core/math/spacing.ts";
import { formatNumber } from "../../../core/scenario/format.ts";
import {
  cssGradient,
  LEVEL_COLOURS,
  WAVE_COLOURS,
  type ColourTable,
} from "../../render/colour-tables.ts";
import { LEVEL_RANGE_DB } from "../../render/paint-levels.ts";
import { WAVE_FULL_SCALE } from "../../render/paint-wave.ts";
import { Subscripts } from "../subscripts.tsx";

interface ColourBarProps {
  colours: ColourTable;
  /** Evenly spaced labels, from the low end to the high end. */
  ticks: readonly string[];
  label: string;
}

function ColourBar({ colours, ticks, label }: ColourBarProps) {
  const backgroundImage = useMemo(() => cssGradient(colours), [colours]);
  return (
    <div className="min-w-0 text-xs text-muted" data-colour-bar>
      <div className="h-2 rounded-full ring-1 ring-line" style={{ backgroundImage }} />
      <div className="mt-1 flex justify-between tabular-nums">
        {ticks.map((tick) => (
          <span key={tick} className="flex w-0 justify-center first:justify-start last:justify-end">
            <span className="whitespace-nowrap">{tick}</span>
          </span>
        ))}
      </div>
      <p className="text-center">
        <Subscripts>{label}</Subscripts>
      </p>
    </div>
  );
}

function ticksBetween(min: number, max: number, count: number): string[] {
  return evenlySpaced({ min, max, scale: "linear" }, count).map((tick) => formatNumber(tick));
}

const LEVEL_TICKS = ticksBetween(LEVEL_RANGE_DB.min, LEVEL_RANGE_DB.max, 7);
const WAVE_TICKS = ticksBetween(-WAVE_FULL_SCALE, WAVE_FULL_SCALE, 5);

/** The key to what `paintLevels` paints. */
export function LevelColourBar() {
  return (
    <ColourBar
      colours={LEVEL_COLOURS}
      ticks={LEVEL_TICKS}
      label="Magnitude (dB), against free space at 1 m"
    />
  );
}

/** The key to what `paintWave` paints. */
export function WaveColourBar({ theme }: { theme: keyof typeof WAVE_COLOURS }) {
  return (
    <ColourBar
      colours={WAVE_COLOURS[theme]}
      ticks={WAVE_TICKS}
      label="Field E_z, against free space at the same range"
    />
  );
}
