import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { statusOf, type StatusStore } from "../../jobs/status.ts";
import { isPrintKey } from "../../ui/printing.tsx";

/** A chart lays out its axes a frame or two after its numbers arrive. */
const LAYOUT_MS = 150;

/** Whether every job has finished, and its result has been drawn. */
function useReady(status: StatusStore): boolean {
  const [ready, setReady] = useState(false);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const check = () => {
      clearTimeout(timer);
      if (statusOf(status).busy) setReady(false);
      else timer = setTimeout(() => setReady(true), LAYOUT_MS);
    };
    const unsubscribe = status.subscribe(check);
    check();
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [status]);

  return ready;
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

/** Prints, by the button or by Ctrl+P, as soon as the report's numbers are in, unless one failed. */
export function usePrinting(status: StatusStore, title: string) {
  const ready = useReady(status);
  const [asked, setAsked] = useState(false);
  const failed = useStore(status, () => statusOf(status).failed === true);
  if (asked && failed) setAsked(false);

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
      if (!isPrintKey(event)) return;
      event.preventDefault();
      setAsked(true);
    }
    // Capturing puts it ahead of the whole page's Ctrl+P.
    window.addEventListener("keydown", onKeyDown, { capture: true, signal: leaving.signal });
    titleWhilePrinting(title, leaving.signal);
    return () => leaving.abort();
  }, [title]);

  return { ready, failed, waiting: asked && !ready, print: () => setAsked(true) };
}
