import { useEffect, useLayoutEffect, useState, type RefObject } from "react";
import { usePrintStage } from "./printing.tsx";

export function welcomesMotion(): boolean {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Work starts this far ahead of a scroll, so that a panel is ready when it arrives. */
const LOOK_AHEAD = "80px";

export function useOnScreen(element: RefObject<Element | null>): boolean {
  const [onScreen, setOnScreen] = useState(false);

  useEffect(() => {
    if (!element.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => setOnScreen(entries.at(-1)?.isIntersecting ?? false),
      { rootMargin: LOOK_AHEAD },
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);

  const isPrinted = usePrintStage((stage) => stage !== "idle");
  return onScreen || isPrinted;
}

/** An element's width in pixels, or 0 until it has been laid out. */
export function useWidth(element: RefObject<Element | null>): number {
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    if (!element.current) return undefined;
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);

  return width;
}
