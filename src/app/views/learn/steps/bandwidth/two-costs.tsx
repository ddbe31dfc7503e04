import { clsx } from "clsx";
import type { ReactNode } from "react";
import { createRandom } from "../../../../../core/math/random/generator.ts";
import { formatQuantity } from "../../../../../core/quantity/format.ts";
import type { BandwidthTrade } from "../../../../../tasks/lesson/bandwidth-trade.ts";

/** The stretch of range in the sketch. It holds the deepest cell that the slider gives. */
const SKETCH_M = 16;

// About one to a metre, as in the ring at 50 m.
const random = createRandom(5);
const SCATTERERS = Array.from({ length: SKETCH_M }, (_, index) => ({
  offsetM: index + random() - SKETCH_M / 2,
  y: `${12 + 76 * random()}%`,
}));
const HISS = Array.from({ length: 121 }, (_, x) => `${x},${random() + random() - 1}`).join(" ");

const across = (offsetM: number) => `${50 + (100 * offsetM) / SKETCH_M}%`;

function CellSketch({ depthM }: { depthM: number }) {
  return (
    <svg aria-hidden className="size-full">
      <rect
        x={across(-depthM / 2)}
        width={`${(100 * depthM) / SKETCH_M}%`}
        height="100%"
        className="fill-clutter/20"
      />
      {SCATTERERS.map(({ offsetM, y }) => (
        <circle
          key={offsetM}
          cx={across(offsetM)}
          cy={y}
          r={3.5}
          className={Math.abs(offsetM) < depthM / 2 ? "fill-clutter" : "fill-line-strong"}
        />
      ))}
      <circle cx="50%" cy="50%" r={5} className="fill-target stroke-surface" />
    </svg>
  );
}

/** Its height is the noise's amplitude, with the target's echo as 1. */
function NoiseSketch({ noiseFactor }: { noiseFactor: number }) {
  const amplitude = Math.sqrt(-Math.log(noiseFactor));
  return (
    <svg aria-hidden viewBox="0 -1 120 2" preserveAspectRatio="none" className="size-full">
      <polyline
        points={HISS}
        transform={`scale(1 ${amplitude})`}
        vectorEffect="non-scaling-stroke"
        strokeLinejoin="round"
        className="fill-none stroke-noise"
      />
    </svg>
  );
}

interface CostProps {
  name: "Clutter" | "Noise";
  /** The share of looks that it leaves. Undefined while that is not to be seen. */
  factor: number | undefined;
  note: string;
  children: ReactNode;
}

/** The two bars grow apart from the middle, like the ends of a rope. */
function Cost({ name, factor, note, children }: CostProps) {
  const isLeft = name === "Clutter";
  const lost = factor === undefined ? 0 : 100 * (1 - factor);
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1", isLeft && "text-right")}>
      <div className="grid h-14 place-items-center overflow-hidden rounded-lg bg-sunken text-lg text-muted">
        {children}
      </div>
      <div
        className={clsx(
          "flex h-2 bg-sunken",
          isLeft ? "justify-end rounded-l-full" : "rounded-r-full",
        )}
      >
        <div
          className={clsx("rounded-[inherit]", isLeft ? "bg-clutter" : "bg-noise")}
          style={{ width: `${lost}%` }}
        />
      </div>
      <p className="px-1 text-[13px] leading-tight tabular-nums">
        <span className={clsx("block font-semibold", isLeft ? "text-clutter" : "text-noise")}>
          {name} hides {factor === undefined ? "?" : `${lost.toFixed(0)}%`}
        </span>
        <span className="text-xs text-muted">{note}</span>
      </p>
    </div>
  );
}

/** What each foe would cost alone at this bandwidth. The noise waits for the prediction. */
export function TwoCosts({ trade, revealed }: { trade?: BandwidthTrade; revealed: boolean }) {
  const noiseFactor = revealed ? trade?.here.noiseFactor : undefined;
  return (
    <div className="grid grid-cols-2 gap-1">
      <Cost
        name="Clutter"
        factor={trade?.here.clutterFactor}
        note={`The cell is ${formatQuantity(trade?.rangeCellM ?? null, "m")} deep`}
      >
        {trade && <CellSketch depthM={trade.rangeCellM} />}
      </Cost>
      <Cost name="Noise" factor={noiseFactor} note="The receiver’s own hiss">
        {noiseFactor === undefined ? "?" : <NoiseSketch noiseFactor={noiseFactor} />}
      </Cost>
    </div>
  );
}
