import { useMemo } from "react";
import { cssGradient, LEVEL_COLOURS, type ColourTable } from "../../render/colour-tables.ts";
import { LEVEL_RANGE_DB } from "../../render/paint-levels.ts";

interface ColourBarProps {
  colours: ColourTable;
  /** Evenly spaced labels, from the low end to the high end. */
  ticks: readonly string[];
  label: string;
}

export function ColourBar({ colours, ticks, label }: ColourBarProps) {
  const backgroundImage = useMemo(() => cssGradient(colours), [colours]);
  return (
    <div className="text-muted min-w-0 text-xs" data-colour-bar>
      <div className="ring-line h-2 rounded-full ring-1" style={{ backgroundImage }} />
      <div className="mt-1 flex justify-between tabular-nums">
        {ticks.map((tick) => (
          <span key={tick} className="flex w-0 justify-center first:justify-start last:justify-end">
            <span className="whitespace-nowrap">{tick}</span>
          </span>
        ))}
      </div>
      <p className="text-center">{label}</p>
    </div>
  );
}

const LEVEL_STEP_DB = 5;
const LEVEL_TICKS = Array.from(
  { length: (LEVEL_RANGE_DB.max - LEVEL_RANGE_DB.min) / LEVEL_STEP_DB + 1 },
  (_, index) => String(LEVEL_RANGE_DB.min + index * LEVEL_STEP_DB).replace("-", "−"),
);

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
