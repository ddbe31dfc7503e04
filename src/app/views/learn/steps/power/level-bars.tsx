import { clsx } from "clsx";
import { clamp, fractionAt, type Span } from "../../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { PowerLevels } from "../../../../../tasks/design/power-levels.ts";

/** Every level that the step's controls can reach, in dBm. */
const LEVELS: Span = { min: -120, max: -10, scale: "linear" };

function Bar({ name, dbm, ink }: { name: string; dbm: number | null | undefined; ink: string }) {
  const share = clamp(fractionAt(LEVELS, dbm ?? LEVELS.min), 0, 1);
  return (
    <>
      <span className="font-medium">{name}</span>
      <span className="h-3 rounded-full bg-sunken">
        <span
          className={clsx("block h-full rounded-full", ink)}
          style={{ width: `${100 * share}%` }}
        />
      </span>
      <span className="text-right text-muted tabular-nums">
        {dbm === undefined ? "?" : formatQuantity(dbm, "dBm")}
      </span>
    </>
  );
}

/** What reaches the receiver, on average. The clutter's level waits for the prediction. */
export function LevelBars({ levels, revealed }: { levels?: PowerLevels; revealed: boolean }) {
  return (
    <div className="grid grid-cols-[auto_1fr_4.75rem] items-center gap-x-3 gap-y-1 border-b border-line px-1 pb-2.5 text-[13px]">
      <Bar name="Target’s echo" dbm={levels?.echoDbm} ink="bg-target" />
      <Bar name="Clutter" dbm={revealed ? levels?.meanClutterDbm : undefined} ink="bg-clutter" />
      <Bar name="Noise" dbm={levels?.noiseDbm} ink="bg-noise" />
    </div>
  );
}
