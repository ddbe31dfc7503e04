import { useGesture } from "../state/gesture-store.ts";

/** The `aria-live` of a status whose words follow the sliders. It keeps quiet during a drag. */
export function useLiveness(): "off" | "polite" {
  return useGesture(({ dragging }) => (dragging ? "off" : "polite"));
}
