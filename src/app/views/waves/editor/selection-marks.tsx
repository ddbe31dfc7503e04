import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { outlinePath } from "../../../render/outlines.ts";
import { handlesOf } from "./handles.ts";
import { centreOf, gapTo, scattererOf, SOURCE, wallOf, type Item } from "./items.ts";
import { toPlace } from "./markers.tsx";

const MARKER_RING_PX = 15;
const CROSS = "M-13 0h10M3 0h10M0-13v10M0 3v10";

interface SelectionMarksProps {
  scene: Scene;
  item: Item;
  pixelM: number;
  /** Adds the circle of the item's range. */
  dragging: boolean;
}

function outlineOf(scene: Scene, item: Item, pixelM: number): string {
  const wall = wallOf(scene, item);
  if (wall) return outlinePath([wall]);
  const [x, y] = centreOf(scene, item);
  const ring = { x, y, radiusM: MARKER_RING_PX * pixelM, shape: "circle" } as const;
  return outlinePath([scattererOf(scene, item) ?? ring]);
}

/** The selected item's outline and handles. */
export function SelectionMarks({ scene, item, pixelM, dragging }: SelectionMarksProps) {
  const outline = outlineOf(scene, item, pixelM);
  const range = gapTo(scene, item, SOURCE) / pixelM;
  return (
    <g data-selection>
      {dragging && <circle r={range} className="stroke-ink/70" strokeDasharray="3 4" />}
      <g transform={`scale(${1 / pixelM})`} strokeLinejoin="round">
        <path d={outline} className="stroke-surface" strokeWidth={6 * pixelM} />
        <path d={outline} className="stroke-accent" strokeWidth={3 * pixelM} />
      </g>
      {handlesOf(scene, item, pixelM).map(({ at }, index) => (
        <circle
          key={index}
          data-handle
          transform={toPlace(at, pixelM)}
          className="fill-white stroke-accent pointer-coarse:[r:7px]"
          r={5}
          strokeWidth={2}
        />
      ))}
    </g>
  );
}

export function CursorMark({ at, pixelM }: { at: Point; pixelM: number }) {
  return (
    <g transform={toPlace(at, pixelM)} strokeLinecap="round">
      <path d={CROSS} className="stroke-surface" strokeWidth={5} />
      <path d={CROSS} className="stroke-accent" strokeWidth={2} />
    </g>
  );
}
