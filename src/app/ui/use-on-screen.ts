import { useEffect, useState, type RefObject } from "react";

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

  return onScreen;
}
