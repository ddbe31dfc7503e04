import { useState } from "react";
import { shallow } from "zustand/shallow";
import { useGesture } from "../../../state/gesture-store.ts";
import { boundsOf, type Site } from "../use-site.ts";
import { fitFrame, type Frame } from "./frame.ts";

/** Fitted to the window at rest, and still during a drag, or an edge would run from the pointer. */
export function useFrame({ survey, window }: Site, width: number): Frame {
  const dragging = useGesture((gesture) => gesture.dragging);
  const fitted = fitFrame(width, boundsOf(survey), window);
  const [shown, setShown] = useState(fitted);
  if (dragging || shallow(shown, fitted)) return shown;
  setShown(fitted);
  return fitted;
}
