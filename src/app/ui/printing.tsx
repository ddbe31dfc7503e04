import { useEffect } from "react";
import { create } from "zustand";
import { Button } from "./button.tsx";

/** From the request to print until the dialog closes, every panel counts as on the screen. */
export const usePrintStage = create<"idle" | "preparing" | "printing">(() => "idle");

/** The page is ready once nothing is busy at two checks in a row, which lets charts lay out. */
const CHECK_MS = 250;

export function isPrintKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  return key.toLowerCase() === "p" && (ctrlKey || metaKey) && !shiftKey && !altKey;
}

function printNow(): void {
  usePrintStage.setState("printing");
  window.print();
}

function rest(): void {
  usePrintStage.setState("idle");
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || !isPrintKey(event)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (usePrintStage.getState() === "preparing") printNow();
  else usePrintStage.setState("preparing");
}

/** Makes Ctrl+P wait until every panel is up to date, and says so meanwhile. */
export function PrintWhenReady() {
  const preparing = usePrintStage((stage) => stage === "preparing");

  useEffect(() => {
    const leaving = new AbortController();
    window.addEventListener("keydown", onKeyDown, { signal: leaving.signal });
    window.addEventListener("afterprint", rest, { signal: leaving.signal });
    return () => leaving.abort();
  }, []);

  useEffect(() => {
    if (!preparing) return undefined;
    let wasQuiet = false;
    const timer = setInterval(() => {
      const isQuiet = document.querySelector("[aria-busy=true]") === null;
      if (isQuiet && wasQuiet) printNow();
      wasQuiet = isQuiet;
    }, CHECK_MS);
    return () => clearInterval(timer);
  }, [preparing]);

  if (!preparing) return null;
  return (
    <div
      role="status"
      className="fixed inset-x-3 bottom-4 z-50 mx-auto flex w-fit flex-wrap items-center gap-2 rounded-xl border border-line bg-surface p-3 text-sm shadow-xl print:hidden"
    >
      Finishing every panel before printing…
      <Button small onClick={printNow}>
        Print now
      </Button>
      <Button small look="quiet" onClick={rest}>
        Cancel
      </Button>
    </div>
  );
}
