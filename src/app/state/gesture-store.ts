import { create } from "zustand";

/** Whether a drag is under way. Axes hold still during one, and it makes one history entry. */
export const useGesture = create(() => ({ dragging: false }));

export function beginDrag(): void {
  useGesture.setState({ dragging: true });
}

export function endDrag(): void {
  useGesture.setState({ dragging: false });
}

/** Begins a drag that ends when the pointer lifts, wherever on the page that is. */
export function dragUntilRelease(): void {
  const listening = new AbortController();
  const release = () => {
    listening.abort();
    endDrag();
  };
  for (const type of ["pointerup", "pointercancel", "blur"]) {
    addEventListener(type, release, { signal: listening.signal });
  }
  beginDrag();
}
