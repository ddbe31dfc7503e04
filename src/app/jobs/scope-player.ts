import { wrap } from "comlink";
import { createStore } from "zustand";
import { messageOf } from "../../core/errors.ts";
import type { Count, Scene, Scope, ScopeSetup } from "../../tasks/scope/scope.ts";
import type { Frame } from "../../tasks/scope/screen.ts";
import { useGesture } from "../state/gesture-store.ts";
import { watchWorker } from "./liveness.ts";

/** The count's share of each frame, and all that it gets beside a still picture. */
const COUNT_MS = { playing: 4, still: 250 };

/** Digits that changed at every frame could not be read. */
const COUNT_SHOWN_EVERY_MS = 250;

export interface ScopeState {
  /** The setup that the scene, the frame and the count all belong to. */
  setup?: ScopeSetup;
  scene?: Scene;
  frame?: Frame | null;
  count?: Count;
  error?: string;
}

export type ScopePlayer = ReturnType<typeof createScopePlayer>;

const nextPaint = () => new Promise(requestAnimationFrame);

/** Asks a worker of its own for one frame at a time. A hidden tab paints nothing, so it asks for none. */
export function createScopePlayer() {
  const store = createStore<ScopeState>(() => ({}));
  let connection: { scope: ReturnType<typeof wrap<Scope>>; terminate: () => void } | undefined;
  let wanted: ScopeSetup | null = null;
  let playing = false;
  let running = false;

  function close(): void {
    connection?.terminate();
    connection = undefined;
    running = false;
    store.setState({ setup: undefined });
  }

  function fail(error: string): void {
    close();
    store.setState({ error });
  }

  function connect() {
    const worker = new Worker(new URL("../../../workers/scope.ts", import.meta.url), {
      type: "module",
    });
    const terminate = watchWorker(worker, (reason) => fail(`Its worker failed: ${reason}`));
    return { scope: wrap<Scope>(worker), terminate };
  }

  async function run(): Promise<void> {
    const own = (connection ??= connect());
    let shownAt = 0;
    let moving = true;
    while (connection === own && wanted) {
      const setup = wanted;
      const isNew = setup !== store.getState().setup;
      if (!isNew && !(playing && moving)) break;
      const painted = playing && nextPaint();
      const scene = isNew ? await own.scope.load(setup) : store.getState().scene;
      const resting = useGesture.getState().dragging || setup.rule === undefined;
      const countMs = resting && playing ? 0 : COUNT_MS[playing || resting ? "playing" : "still"];
      const { frame, count, counting } = await own.scope.advance(countMs);
      moving = frame !== null || counting;
      const showsCount = isNew || !counting || performance.now() - shownAt > COUNT_SHOWN_EVERY_MS;
      const changed = showsCount && (isNew || count.layouts !== store.getState().count?.layouts);
      if (changed) shownAt = performance.now();
      store.setState({ setup, scene, frame, ...(changed && { count }) });
      await painted;
    }
    if (connection === own) running = false;
  }

  function wake(): void {
    if (running || !wanted) return;
    running = true;
    store.setState({ error: undefined });
    run().catch((error: unknown) => fail(messageOf(error)));
  }

  return {
    store,
    /** A null setup rests, and keeps the last picture. */
    show(setup: ScopeSetup | null, play: boolean): void {
      wanted = setup;
      playing = play;
      wake();
    },
    retry: wake,
    close,
  };
}
