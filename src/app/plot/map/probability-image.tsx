import { memo, useId, useMemo } from "react";
import type { ProbabilityGrid } from "../../../tasks/heat-map/grid.ts";
import { paintProbabilities } from "../../render/paint-probabilities.ts";
import { createPixelBuffer } from "../../render/samples.ts";
import type { Area } from "../viewport.ts";

/** Pixels as a PNG in a `data:` address, which an SVG can hold. */
export function imageAddress(image: ImageData): string {
  const { width, height } = image;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** A browser blends colours, not values, so a coarse grid is painted at least this finely. */
const MIN_SIDE = 100;

function addressOf(grid: ProbabilityGrid, side: number): string {
  const { image, pixels } = createPixelBuffer(side);
  paintProbabilities(grid, pixels);
  return imageAddress(image);
}

/** The stripes that show where a point is not accepted. */
export function Hatching(area: Area) {
  const id = useId();
  return (
    <>
      <pattern
        id={id}
        width={6}
        height={6}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <path d="M3,0v6" stroke="var(--color-line-strong)" strokeWidth={1.5} />
      </pattern>
      <rect {...area} fill="var(--color-surface)" />
      <rect {...area} fill={`url(#${id})`} />
    </>
  );
}

/** A grid of probabilities as a picture inside an SVG. */
export const ProbabilityImage = memo(function ProbabilityImage(props: {
  grid: ProbabilityGrid;
  area: Area;
}) {
  const { grid, area } = props;
  const side = Math.max(MIN_SIDE, grid.size);
  const address = useMemo(() => addressOf(grid, side), [grid, side]);
  // The grid's outer points lie on the area's edge, so half of each outer pixel is cut off.
  return (
    <svg {...area} viewBox={`0.5 0.5 ${side - 1} ${side - 1}`} preserveAspectRatio="none">
      <image href={address} width={side} height={side} />
    </svg>
  );
});
