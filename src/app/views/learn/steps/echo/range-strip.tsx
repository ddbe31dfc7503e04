import type { Span } from "../../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import { diamondAt } from "../../../../plot/chart/shapes.tsx";
import { RADAR_PATH } from "../../../../panels/plan/scene-map.tsx";
import { percentAlong } from "../../../../plot/viewport.ts";

const RANGES: Span = { min: 0, max: 160, scale: "linear" };
const WAVE_GAP_M = 4;
const MIDDLE = 22;

function Target({ rangeM, ink }: { rangeM: number; ink: string }) {
  return (
    <svg x={percentAlong(RANGES, rangeM)} y={MIDDLE} overflow="visible">
      <path d={diamondAt(0, 0)} transform="scale(1.7)" className={ink} />
      <text y={30} className="fill-ink font-medium">
        {formatQuantity(rangeM, "m")}
      </text>
    </svg>
  );
}

/** The radar and its target from the side, with the pulse spreading and fading between them. */
export function RangeStrip({ rangeM, revealed }: { rangeM: number; revealed: boolean }) {
  const waves = Array.from({ length: Math.floor(rangeM / WAVE_GAP_M - 0.6) }, (_, i) => i + 1);
  return (
    <div className="border-b border-line px-5 pb-2">
      <svg aria-hidden className="h-14 w-full overflow-visible text-xs" textAnchor="middle">
        <line x2="100%" y1={MIDDLE} y2={MIDDLE} className="stroke-line" />
        {waves.map((wave) => (
          <svg key={wave} x={percentAlong(RANGES, wave * WAVE_GAP_M)} y={MIDDLE} overflow="visible">
            <path
              d={`M-2 ${-4 - 0.7 * wave}Q5 0 -2 ${4 + 0.7 * wave}`}
              opacity={wave ** -0.55}
              className="fill-none stroke-accent stroke-2"
              strokeLinecap="round"
            />
          </svg>
        ))}
        <path d={RADAR_PATH} transform={`translate(0 ${MIDDLE}) scale(1.5)`} className="fill-ink" />
        <text x={-4} y={MIDDLE + 30} className="fill-muted">
          Radar
        </text>
        <Target rangeM={rangeM} ink="fill-target" />
        {revealed && <Target rangeM={2 * rangeM} ink="fill-surface stroke-muted" />}
      </svg>
    </div>
  );
}
