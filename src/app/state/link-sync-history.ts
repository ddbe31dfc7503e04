/**
 * The least time between writes of the address. Safari throws after 100 in 30 s, which anything
 * under 300 ms would reach in a long drag; anything much longer leaves a copied address stale.
 */
const WRITE_GAP_MS = 340;

/** How long to leave a browser alone once it has refused a write. */
const RETRY_MS = 3000;

interface Write {
  /** Called only when a write is due, since packing a scene is too slow for each step of a drag. */
  toFragment: () => string;
  /** Writes of the same gesture share one history entry. */
  gesture: symbol;
}

/** Writes the address at a pace that browsers accept, always ending on the last value. */
export class AddressWriter {
  /** At most two: the last word of the current entry's gesture, then a new entry. */
  #waiting: Write[] = [];
  #current: { fragment?: string; gesture?: symbol } = {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Takes the address as it now stands, and drops what was waiting: it belongs to another entry. */
  restartFrom(fragment: string): void {
    this.#waiting = [];
    this.#current = { fragment };
  }

  write(write: Write): void {
    const finishing = this.#waiting.filter(
      ({ gesture }) => gesture === this.#current.gesture && gesture !== write.gesture,
    );
    this.#waiting = [...finishing, write];
    // Even the first write waits for the event to end, so that one click makes one entry.
    this.#timer ??= setTimeout(() => this.#writeNext(), 0);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #writeNext(): void {
    this.#timer = undefined;
    while (this.#waiting[0] && this.#waiting[0].toFragment() === this.#current.fragment)
      this.#waiting.shift();
    const [write] = this.#waiting;
    if (!write) return;

    const fragment = write.toFragment();
    const written = this.#tryWrite(fragment, write.gesture);
    if (written) {
      this.#current = { fragment, gesture: write.gesture };
      this.#waiting.shift();
    }
    this.#timer = setTimeout(() => this.#writeNext(), written ? WRITE_GAP_MS : RETRY_MS);
  }

  #tryWrite(fragment: string, gesture: symbol): boolean {
    // A frame shares its host's history, and Back belongs to the host.
    const isFramed = window.self !== window.top;
    try {
      if (isFramed || gesture === this.#current.gesture)
        window.history.replaceState(null, "", fragment);
      else window.history.pushState(null, "", fragment);
      return true;
    } catch {
      // A rate limit or a sandboxed frame. The page works on, and Share reads the store.
      return false;
    }
  }
}
