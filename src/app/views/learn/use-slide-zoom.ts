import { useSyncExternalStore } from "react";

/** A slide is laid out at this size, then enlarged whole, so that a chart's labels grow too. */
const SLIDE = { width: 1024, height: 576 };

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

function fittingZoom(): number {
  return Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height));
}

export function useSlideZoom(): number {
  return useSyncExternalStore(onResize, fittingZoom);
}
