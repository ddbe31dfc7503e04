import { cssGradient, WAVE_COLOURS } from "../../../render/colour-tables.ts";
import type { Look } from "../../../render/live-painter.ts";
import { LevelColourBar, WaveColourBar } from "../../../ui/field/colour-bar.tsx";

/** Evenly spaced along the bar, whose colours follow the square root. */
const SCATTERED_TICKS = ["−1", "−¼", "0", "¼", "1"];

/** The key to the live field's colours. */
export function FieldKey({ display, part, theme }: Look) {
  if (display === "magnitude") return <LevelColourBar />;
  if (part === "total") return <WaveColourBar theme={theme} />;
  const backgroundImage = cssGradient(WAVE_COLOURS[theme]);
  return (
    <div className="min-w-0 text-xs text-muted" data-colour-bar>
      <div className="h-2 rounded-full ring-1 ring-line" style={{ backgroundImage }} />
      <div className="mt-1 flex justify-between">
        {SCATTERED_TICKS.map((tick) => (
          <span key={tick}>{tick}</span>
        ))}
      </div>
      <p className="text-center">Scattered field, against free space halfway to the edge</p>
    </div>
  );
}
