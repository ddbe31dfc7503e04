import { create } from "zustand";

/** Whether a drag is under way. Axes hold still during one, and it makes one history entry. */
export const useGesture = create(() => ({ dragging: false }));

export function beginDrag(): void {
  useGesture.setState({ dragging: true });
}

export function endDrag(): void {
  useGesture.setState({ dragging: false });
}
