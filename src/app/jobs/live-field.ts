import { proxy, transfer, wrap, type Remote } from "comlink";
import { messageOf } from "../../core/errors.ts";
import type { Scene } from "../../core/fdtd/scene.ts";
import { createJob } from "./job.ts";
import type { LiveFieldPlayer, Playback } from "./live-field-player.ts";

export interface LiveFieldEvents {
  onTime: (timeS: number) => void;
  /** The canvas now shows this scene. */
  onShown: (scene: Scene) => void;
  onFailure: (message: string) => void;
}

export interface LiveFieldClient {
  load(scene: Scene): void;
  configure(playback: Playback): void;
  step(): void;
  restart(): void;
  close(): void;
}

/**
 * Hands a canvas to a worker of its own, which solves and paints the field there. A canvas can be
 * handed over only once, so each client needs a new one.
 */
export function startLiveField(
  canvas: HTMLCanvasElement,
  playback: Playback,
  { onTime, onShown, onFailure }: LiveFieldEvents,
): LiveFieldClient {
  const worker = new Worker(new URL("../../../workers/live-field.ts", import.meta.url), {
    type: "module",
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    onFailure(event.message || "Its script did not load.");
  });

  async function createPlayer() {
    if (typeof OffscreenCanvas === "undefined")
      throw new Error("This browser cannot draw from a worker. A newer version of it can.");
    const Player = wrap<typeof LiveFieldPlayer>(worker);
    const offscreen = canvas.transferControlToOffscreen();
    return new Player(transfer(offscreen, [offscreen]), playback, proxy(onTime));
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
    run: (scene: Scene) => send((remote) => remote.load(scene).then(() => onShown(scene))),
  });

  return {
    load: loading.request,
    configure: (next) => void send((remote) => remote.configure(next)),
    step: () => void send((remote) => remote.step()),
    restart: () => void send((remote) => remote.restart()),
    close() {
      loading.cancel();
      worker.terminate();
    },
  };
}
