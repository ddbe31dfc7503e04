import { clsx } from "clsx";
import { useId, type ReactNode } from "react";
import { fractionAt, type Span } from "../../../../../core/math/spacing.ts";
import type { AlarmLevels, Levels } from "../../../../../tasks/lesson/alarm-levels.ts";
import { percentAt, Ruler } from "../ruler.tsx";

export const LEVELS_DB: Span = { min: -20, max: 65, scale: "linear" };
const TICKS = [-20, 0, 20, 40, 60].map(
  (level) => [level, String(level).replace("-", "−")] as const,
);

/** No hill is higher: an exponential power peaks at 0.085 of its looks per decibel. */
const TALLEST = 0.09;

/** Noise alone next to never passes this, so what lies beyond is drawn as clutter. */
const NOISE_EDGE_DB = 10;

/** This far below its peak, a hill is low enough to write above. */
const FLANK_DB = 7;

function outline(levels: Levels): string {
  const ridge = levels.map(
    ([levelDb, share]) => `${fractionAt(LEVELS_DB, levelDb)},${1 - share / TALLEST}`,
  );
  return `0,1 ${ridge.join(" ")} 1,1`;
}

function Name(props: { atDb: number; className: string; children: string }) {
  return (
    <span
      className={clsx("absolute top-[38%] font-medium", props.className)}
      style={{ left: percentAt(LEVELS_DB, props.atDb) }}
    >
      {props.children}
    </span>
  );
}

interface HillProps {
  name: string;
  children?: ReactNode;
  levels: Levels;
  /** The colour changes at this level, from the first to the second. */
  splitDb: number;
  colours: readonly [string, string];
}

function Hill({ name, levels, splitDb, colours, children }: HillProps) {
  const id = useId();
  return (
    <div className="relative grow border-line not-first:border-t">
      <svg
        aria-hidden
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        className="absolute inset-0 size-full"
      >
        <linearGradient id={id}>
          {colours.map((colour, index) => (
            <stop
              key={index}
              offset={fractionAt(LEVELS_DB, splitDb)}
              stopColor={`var(--color-${colour})`}
            />
          ))}
        </linearGradient>
        <polygon points={outline(levels)} fill={`url(#${id})`} fillOpacity={0.75} />
      </svg>
      <p className="relative pt-1 font-semibold">{name}</p>
      {children}
    </div>
  );
}

/** How often each power is received, without and with the target. The threshold waits for the prediction. */
export function Hills({ levels, revealed }: { levels?: AlarmLevels; revealed: boolean }) {
  return (
    <div className="flex min-h-44 shrink-0 basis-[46%] flex-col px-2">
      <div className="relative flex grow flex-col text-xs">
        {levels && (
          <>
            <Hill
              name="No target"
              levels={levels.withoutTarget}
              splitDb={NOISE_EDGE_DB}
              colours={["noise", "clutter"]}
            >
              <Name atDb={-FLANK_DB} className="-translate-x-full text-noise">
                Noise
              </Name>
              {levels.clutterDb > NOISE_EDGE_DB + FLANK_DB && (
                <Name atDb={levels.clutterDb} className="-translate-x-1/2 text-clutter">
                  Clutter
                </Name>
              )}
            </Hill>
            <Hill
              name="Target there"
              levels={levels.withTarget}
              splitDb={levels.thresholdDb}
              colours={[revealed ? "line-strong" : "target", "target"]}
            />
          </>
        )}
        {levels && revealed && (
          <div
            className="absolute inset-y-0 right-0 border-l-2 border-ink bg-ink/5 pt-1 pl-1 font-semibold"
            style={{ left: percentAt(LEVELS_DB, levels.thresholdDb) }}
          >
            Alarm
          </div>
        )}
      </div>
      <Ruler span={LEVELS_DB} ticks={TICKS} title="Power received in a look (dB above the noise)" />
    </div>
  );
}
