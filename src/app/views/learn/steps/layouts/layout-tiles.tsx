import { clsx } from "clsx";
import { memo } from "react";
import type { PicturedLayout } from "../../../../../tasks/lesson/many-layouts.ts";
import { diamondAt } from "../../../../plot/chart/shapes.tsx";

const RING = 20;
const TICK = "M-6 0l4 4.5l8 -9";
const CROSS = "M-4 -4l8 8m0 -8l-8 8";

/** A mark's width grows slowly with its RCS, so that faint and bright ones both fit. */
const scaleOf = (size: number) => 0.3 + 0.7 * size ** 0.35;

function Tile({ layout, revealed }: { layout: PicturedLayout; revealed: boolean }) {
  const { scatterers, targetSize, seen } = layout;
  return (
    <svg
      viewBox="-30 -30 60 60"
      className={clsx("rounded-lg", revealed && seen ? "bg-target/12" : "bg-page")}
    >
      <circle r={RING} className="fill-none stroke-accent/20 stroke-4" />
      {scatterers.map(({ bearing, size }, index) => (
        <circle
          key={index}
          cx={RING * Math.cos(bearing)}
          cy={-RING * Math.sin(bearing)}
          r={4 * scaleOf(size)}
          className="fill-clutter"
        />
      ))}
      <path
        d={diamondAt(0, 0)}
        transform={`translate(${RING}) scale(${scaleOf(targetSize)})`}
        className="fill-target"
      />
      {revealed && (
        <path
          d={seen ? TICK : CROSS}
          className={clsx("fill-none stroke-2", seen ? "stroke-target" : "stroke-muted")}
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      )}
    </svg>
  );
}

interface LayoutTilesProps {
  layouts: readonly PicturedLayout[] | undefined;
  revealed: boolean;
}

/** The range cell of each of the first layouts. Its two rows keep their room however few are drawn. */
export const LayoutTiles = memo(function LayoutTiles({ layouts, revealed }: LayoutTilesProps) {
  return (
    <div aria-hidden className="grid aspect-4/1 shrink-0 grid-cols-8 content-start gap-1">
      {layouts?.map((layout, index) => (
        <Tile key={index} layout={layout} revealed={revealed} />
      ))}
    </div>
  );
});
