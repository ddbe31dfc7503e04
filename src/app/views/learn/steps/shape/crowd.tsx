import { clsx } from "clsx";
import { clamp, type Span } from "../../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import type { ClutterShape } from "../../../../../tasks/lesson/clutter-shape.ts";
import { percentAt, Ruler } from "../ruler.tsx";

const RCS: Span = { min: 1e-4, max: 10, scale: "log" };
const TICKS = [1e-4, 1e-3, 0.01, 0.1, 1, 10].map(
  (rcs) => [rcs, rcs === RCS.min ? `≤ ${rcs}` : `${rcs}`] as const,
);

/** Steps of this size never repeat, and spread any run of dots evenly up the picture. */
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

/** A disc's area is its RCS, but the faintest stay large enough to see. */
const radiusPx = (rcsM2: number) => Math.max(1.5, 9 * Math.sqrt(rcsM2));

function Marker(props: {
  rcsM2: number;
  text: string;
  y: number;
  side: "start" | "end";
  className: string;
}) {
  const { rcsM2, text, y, side, className } = props;
  return (
    <svg x={percentAt(RCS, rcsM2)} className={clsx("overflow-visible", className)}>
      <line y1={y - 10} y2="100%" stroke="currentColor" strokeDasharray="3 3" />
      <text x={side === "start" ? 5 : -5} y={y} textAnchor={side} fill="currentColor">
        {text}
      </text>
    </svg>
  );
}

/** A hundred typical scatterers, each placed and sized by its RCS. */
export function Crowd({ shape, scenario }: { shape?: ClutterShape; scenario: Scenario }) {
  const { rcsConvention, targetRcsM2 } = scenario;
  const emphasis = (held: boolean) => (held ? "font-semibold text-ink" : "text-muted");
  return (
    <div className="flex min-h-40 shrink-0 basis-[44%] flex-col px-5">
      <div className="relative grow text-xs tabular-nums">
        {shape && (
          <svg aria-hidden className="absolute inset-0 size-full overflow-visible">
            <svg
              y="30%"
              height="64%"
              className="overflow-visible fill-clutter/55 stroke-surface"
              strokeWidth={0.5}
            >
              {shape.crowdM2.map((rcsM2, rank) => (
                <circle
                  key={rank}
                  cx={percentAt(RCS, clamp(rcsM2, RCS.min, RCS.max))}
                  cy={`${100 * (((rank + 0.5) * GOLDEN_FRACTION) % 1)}%`}
                  r={radiusPx(rcsM2)}
                />
              ))}
            </svg>
            <Marker
              rcsM2={shape.meanM2}
              text={`Mean ${formatQuantity(shape.meanM2, "m²")}`}
              y={10}
              side="end"
              className={emphasis(rcsConvention === "mean")}
            />
            <Marker
              rcsM2={shape.scaleM2}
              text={`Scale ${formatQuantity(shape.scaleM2, "m²")}`}
              y={25}
              side="end"
              className={emphasis(rcsConvention === "scale")}
            />
            <Marker
              rcsM2={targetRcsM2}
              text="Target"
              y={10}
              side="start"
              className="font-semibold text-target"
            />
          </svg>
        )}
      </div>
      <Ruler span={RCS} ticks={TICKS} title="The RCS of 100 typical scatterers (m²)" />
    </div>
  );
}
