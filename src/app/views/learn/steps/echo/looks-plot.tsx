import { clsx } from "clsx";
import type { Span } from "../../../../../core/math/spacing.ts";
import type { EchoLooks } from "../../../../../tasks/lesson/echo-looks.ts";
import { percentAlong } from "../../../../plot/viewport.ts";
import { HALO } from "../../stage.tsx";

/** Strength over the noise, from the top of the plot to its foot. */
const STRENGTHS: Span = { min: 5000, max: 0.1, scale: "log" };
const TICKS = [1, 10, 100, 1000];

const heightOf = (snr: number) => percentAlong(STRENGTHS, snr);

function Level({ snr, ink, dash }: { snr: number; ink: string; dash?: string }) {
  const y = heightOf(snr);
  return <line x2="100%" y1={y} y2={y} className={ink} strokeDasharray={dash} />;
}

function Look({ x, snr, seen }: { x: string; snr: number; seen: boolean }) {
  return (
    <g className={seen ? "fill-target stroke-target" : "fill-surface stroke-muted"}>
      <line x1={x} x2={x} y1="100%" y2={heightOf(snr)} strokeOpacity={0.3} />
      <circle cx={x} cy={heightOf(snr)} r={3.4} strokeWidth={1.5} />
    </g>
  );
}

function Key({ ink, children }: { ink: string; children: string }) {
  return (
    <li className="flex items-center gap-1.5">
      <span className={ink} />
      {children}
    </li>
  );
}

interface LooksPlotProps {
  echo: EchoLooks | undefined;
  threshold: number;
  revealed: boolean;
}

/** Each look as a pin as tall as its echo, over the noise and against the threshold. */
export function LooksPlot({ echo, threshold, revealed }: LooksPlotProps) {
  return (
    <>
      <div className="relative mr-1 ml-14 grow">
        <svg aria-hidden className="absolute size-full overflow-visible text-xs">
          <svg>
            <rect y={heightOf(1)} width="100%" height="100%" className="fill-noise/15" />
          </svg>
          {TICKS.map((tick) => (
            <g key={tick}>
              <Level snr={tick} ink={tick === 1 ? "stroke-noise" : "stroke-line"} />
              <text
                x={-8}
                y={heightOf(tick)}
                dy="0.35em"
                textAnchor="end"
                className={tick === 1 ? "fill-noise font-semibold" : "fill-muted"}
              >
                {tick === 1 ? "Noise" : `${tick} ×`}
              </text>
            </g>
          ))}
          {echo && <Level snr={echo.snr} ink="stroke-target stroke-[1.5]" dash="6 4" />}
          {echo && revealed && (
            <Level snr={echo.twiceAsFar.snr} ink="stroke-muted stroke-2" dash="2 4" />
          )}
          <Level snr={threshold} ink="stroke-ink stroke-2" />
          {echo?.looks.map((look, index, { length }) => (
            <Look key={index} x={`${(100 * (index + 0.5)) / length}%`} {...look} />
          ))}
          <text
            y={heightOf(threshold)}
            x={4}
            dy={-6}
            className={clsx("fill-ink font-semibold", HALO)}
          >
            Threshold
          </text>
        </svg>
      </div>
      <ul className="flex flex-wrap gap-x-3.5 pt-1 text-xs leading-5 text-muted">
        <Key ink="size-2 rounded-full bg-target">Seen</Key>
        <Key ink="size-2 rounded-full border-[1.5px] border-muted">Missed</Key>
        <Key ink="w-5 border-t-2 border-dashed border-target">Average echo</Key>
        {revealed && <Key ink="w-5 border-t-2 border-dotted border-muted">From twice as far</Key>}
      </ul>
    </>
  );
}
