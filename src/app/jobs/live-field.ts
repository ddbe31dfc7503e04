import { proxy, transfer, wrap, type Remote } from "comlink";
import { messageOf } from "../../core/errors.ts";
import type { LiveSetup } from "../../tasks/lab/live-run.ts";
import { createJob } from "./job.ts";
import { watchWorker } from "./liveness.ts";
import type { LiveFieldPlayer, LiveReport, Playback, Snapshot } from "./live-field-player.ts";

export interface LiveFieldEvents {
  /** The state of the run of `setup`, which the canvas now shows. */
  onReport: (report: LiveReport, setup: LiveSetup) => void;
  onFailure: (message: string) => void;
}

export interface LiveFieldClient {
  load(setup: LiveSetup): void;
  configure(playback: Playback): void;
  step(): void;
  restart(): void;
  snapshot(): Promise<Snapshot | undefined>;
  close(): void;
}

/**
 * Hands a canvas to a worker of its own, which solves and paints the field there. A canvas can be
 * handed over only once, so each client needs a new one.
 */
export function startLiveField(
  canvas: HTMLCanvasElement,
  playback: Playback,
  { onReport, onFailure }: LiveFieldEvents,
): LiveFieldClient {
  const worker = new Worker(new URL("../../../workers/live-field.ts", import.meta.url), {
    type: "module",
  });
  const terminate = watchWorker(worker, (reason) => onFailure(`Its worker failed: ${reason}`));

  const setups = new Map<number, LiveSetup>();
  let loads = 0;
  function receive(report: LiveReport): void {
    for (const load of setups.keys()) if (load < report.load) setups.delete(load);
    const setup = setups.get(report.load);
    if (setup) onReport(report, setup);
  }

  async function createPlayer() {
    if (typeof OffscreenCanvas === "undefined")
      throw new Error("This browser cannot draw from a worker. A newer version of it can.");
    const Player = wrap<typeof LiveFieldPlayer>(worker);
    const offscreen = canvas.transferControlToOffscreen();
    return new Player(transfer(offscreen, [offscreen]), playback, proxy(receive));
  }
  const player = createPlayer();

  async function send(command: (remote: Remote<LiveFieldPlayer>) => Promise<void>): Promise<void> {
    try {
      await command(await player);
    } catch (error) {
      onFailure(messageOf(error));
    }
  }

  // A load that has begun is finished, so the picture keeps changing all through a drag.
  const loading = createJob({
    quick: true,
    run(setup: LiveSetup) {
      const load = ++loads;
      setups.set(load, setup);
      return send((remote) => remote.load(setup, load));
    },
  });

  return {
    load: loading.request,
    configure: (next) => void send((remote) => remote.configure(next)),
    step: () => void send((remote) => remote.step()),
    restart: () => void send((remote) => remote.restart()),
    snapshot: async () => (await player).snapshot(),
    close() {
      loading.cancel();
      setups.clear();
      terminate();
    },
  };
}
