import { useEffect, useRef, useState } from "react";
import { valueAt } from "../../../../core/math/spacing.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { useGesture } from "../../../state/gesture-store.ts";
import { fittedZoomM, reachM } from "../../../panels/plan/frame.ts";
import { welcomesMotion } from "../../../ui/motion.ts";

const GLIDE_MS = 280;

/** Fits the scenario at rest. During a drag it holds still, unless the target leaves the picture. */
export function useZoom(scenario: Scenario): number {
  const dragging = useGesture((gesture) => gesture.dragging);
  const fittedM = fittedZoomM(scenario);
  const [heldM, setHeldM] = useState(fittedM);
  const zoomM = dragging && scenario.targetRangeM <= reachM(heldM) ? heldM : fittedM;
  if (zoomM !== heldM) setHeldM(zoomM);
  return zoomM;
}

/** Follows a zoom smoothly, so that the eye can keep track of the scatterers. */
export function useGlide(zoomM: number): number {
  const [shownM, setShownM] = useState(zoomM);
  const latestM = useRef(zoomM);

  useEffect(() => {
    if (latestM.current === zoomM) return undefined;
    const path = { min: latestM.current, max: zoomM, scale: "log" } as const;
    const still = !welcomesMotion();
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const left = still ? 0 : Math.max(0, 1 - (performance.now() - start) / GLIDE_MS);
      latestM.current = valueAt(path, 1 - left ** 3);
      setShownM(latestM.current);
      if (left > 0) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [zoomM]);

  return shownM;
}
