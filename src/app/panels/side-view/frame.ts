import { useState } from "react";
import { PARAMETERS, type Scenario } from "../../../core/scenario/parameters.ts";
import { AXES_PX } from "../../plot/map/metre-axes.tsx";
import type { Viewport } from "../../plot/viewport.ts";
import { useGesture } from "../../state/gesture-store.ts";

/** The heights end at one of these times a power of ten, so that the axis seldom moves. */
const AXIS_ENDS = [1, 1.5, 2, 3, 4, 5, 7.5, 10];

/** Enough to look well over the clutter. */
const TIMES_THE_CLUTTER = 3;

/** Without clutter to look over, the heights reach half the range, or a tall mast. */
const MAST_M = 10;

const MARGIN_PX = { top: 14, right: 4 };

/** The ground shown behind the radar and beyond the target, as a share of the range. */
const BEHIND = 0.06;
const BEYOND = 0.08;

/** The highest mount worth showing. */
export function highestMountM(scenario: Scenario): number {
  const { radarHeightM, targetHeightM, clutterHeightM, targetRangeM } = scenario;
  const overClutterM = TIMES_THE_CLUTTER * Math.max(targetHeightM, clutterHeightM ?? 0);
  const usefulM = Math.max(overClutterM, Math.min(targetRangeM / 2, MAST_M));
  // Any higher, and the target is out of reach.
  const wantedM = Math.max(radarHeightM, Math.min(usefulM, targetHeightM + targetRangeM));
  const decade = 10 ** Math.floor(Math.log10(wantedM));
  const endM = decade * (AXIS_ENDS.find((end) => end * decade >= wantedM) ?? 10);
  return Math.min(endM, PARAMETERS.radarHeightM.max);
}

/** The same, but it never shrinks during a drag, which would move the radar from under the pointer. */
export function useHighestMountM(scenario: Scenario): number {
  const wantedM = highestMountM(scenario);
  const [heldM, setHeldM] = useState(wantedM);
  const follows = useGesture(({ dragging }) => wantedM > heldM || (wantedM < heldM && !dragging));
  if (!follows) return heldM;
  setHeldM(wantedM);
  return wantedM;
}

/** Distance along the ground against height, each at its own scale. */
export function sideViewport(
  scenario: Scenario,
  topM: number,
  { width, height }: { width: number; height: number },
): Viewport {
  const { targetRangeM } = scenario;

  return {
    area: {
      x: AXES_PX.left,
      y: MARGIN_PX.top,
      width: width - AXES_PX.left - MARGIN_PX.right,
      height: height - AXES_PX.below - MARGIN_PX.top,
    },
    x: { min: -BEHIND * targetRangeM, max: (1 + BEYOND) * targetRangeM, scale: "linear" },
    y: { min: 0, max: topM, scale: "linear" },
  };
}
