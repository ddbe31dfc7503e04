import type { Exportable } from "./types.ts";
import type { Picture } from "./use-exportable.ts";

const CHECK_MS = 50;
/** What is stale for this long with no work under way will not mend itself. */
const PATIENCE_MS = 1500;

function has(card: Element, selector: string): boolean {
  return card.matches(selector) || card.querySelector(selector) !== null;
}

function failed(card: Element): boolean {
  return [...card.querySelectorAll("[role=alert]")].some((alert) => !alert.closest("[popover]"));
}

/** The picture once its numbers are whole and belong to the present settings. */
export async function whenCurrent(
  picture: Picture,
  card: Element,
  { signal, onWait }: { signal: AbortSignal; onWait: () => void },
): Promise<Exportable> {
  let idleMs = 0;
  for (;;) {
    signal.throwIfAborted();
    const exportable = picture.current();
    if (exportable.live) return exportable;

    const busy = has(card, "[aria-busy=true]");
    const stale = exportable.stale === true || has(card, "[data-stale=true]");
    if (!busy && failed(card)) throw new Error("This figure could not be computed.");
    if (!busy && !stale) return exportable;

    idleMs = busy ? 0 : idleMs + CHECK_MS;
    if (idleMs > PATIENCE_MS) throw new Error("This figure is out of date. Run it again first.");
    // A panel off the screen rests, so it has to come back to catch up.
    if (idleMs === 2 * CHECK_MS) card.scrollIntoView({ block: "nearest" });
    onWait();
    await new Promise((resolve) => setTimeout(resolve, CHECK_MS));
  }
}
