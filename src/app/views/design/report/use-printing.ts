import { useEffect, useState, type RefObject } from "react";

/** A chart lays out its axes a frame or two after its numbers arrive. */
const SETTLE_MS = 150;

/** Whether all that is inside an element has been computed and drawn. */
function useSettled(element: RefObject<Element | null>): boolean {
  const [settled, setSettled] = useState(false);

  useEffect(() => {
    const root = element.current;
    if (!root) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const check = () => {
      clearTimeout(timer);
      if (root.querySelector('[aria-busy="true"]')) setSettled(false);
      else timer = setTimeout(() => setSettled(true), SETTLE_MS);
    };

    const observer = new MutationObserver(check);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
    check();
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [element]);

  return settled;
}

/** Browsers name a PDF after the page's title. */
function titleWhilePrinting(title: string, signal: AbortSignal): void {
  let usual = document.title;
  const rename = () => {
    usual = document.title;
    document.title = title;
  };
  window.addEventListener("beforeprint", rename, { signal });
  window.addEventListener("afterprint", () => (document.title = usual), { signal });
}

/** Prints, by the button or by Ctrl+P, as soon as an element's numbers are in. */
export function usePrinting(element: RefObject<Element | null>, title: string) {
  const ready = useSettled(element);
  const [asked, setAsked] = useState(false);

  useEffect(() => {
    if (!asked || !ready) return undefined;
    const timer = setTimeout(() => {
      setAsked(false);
      window.print();
    });
    return () => clearTimeout(timer);
  }, [asked, ready]);

  useEffect(() => {
    const leaving = new AbortController();
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setAsked(true);
    }
    window.addEventListener("keydown", onKeyDown, { signal: leaving.signal });
    titleWhilePrinting(title, leaving.signal);
    return () => leaving.abort();
  }, [title]);

  return { ready, waiting: asked && !ready, print: () => setAsked(true) };
}
