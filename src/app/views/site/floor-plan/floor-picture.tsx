import { memo, useId } from "react";
import { areaOn, useViewport } from "../../../plot/viewport.ts";
import { useFloorPicture } from "../../../state/floor-picture.ts";

/** Black, and as opaque as the picture is dark. Paper, even greyish, comes out clear. */
const INK = "0 0 0 0 0  0 0 0 0 0  0 0 0 0 0  -0.39 -0.77 -0.14 0 1.1";

/**
 * The floor plan as SVG. Only its ink is drawn, cased in white, so that it reads on every colour of
 * the map and leaves those as the colour bar gives them.
 */
export function PictureInk() {
  const view = useViewport();
  const filter = useId();
  const { picture, image } = useFloorPicture();
  if (!picture || !image) return null;
  return (
    <g data-floor-picture opacity={0.8}>
      <filter
        id={filter}
        filterUnits="userSpaceOnUse"
        {...view.area}
        colorInterpolationFilters="sRGB"
      >
        <feColorMatrix values={INK} />
        <feComposite in2="SourceAlpha" operator="in" result="ink" />
        <feMorphology operator="dilate" radius={1} result="wider" />
        <feFlood floodColor="white" />
        <feComposite in2="wider" operator="in" result="casing" />
        <feComposite in="ink" in2="casing" />
      </filter>
      <image
        {...areaOn(view, picture.box)}
        href={image}
        preserveAspectRatio="none"
        filter={`url(#${filter})`}
      />
    </g>
  );
}

/** A layer of the map. It is composited apart, so that no drag runs its filter again. */
export const FloorPicture = memo(function FloorPicture() {
  const { image } = useFloorPicture();
  if (!image) return null;
  return (
    <svg
      role="img"
      aria-label="The floor plan"
      className="pointer-events-none absolute inset-0 size-full will-change-transform"
    >
      <PictureInk />
    </svg>
  );
});
