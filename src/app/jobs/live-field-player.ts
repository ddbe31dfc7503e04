import { createLiveField, type LiveField } from "../../core/fdtd/live.ts";
import type { Scene } from "../../core/fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../core/math/constants.ts";
import { createLivePainter, type Look } from "../render/live-painter.ts";
import { createStepClock } from "./live-field-clock.ts";

export interface Playback extends Look {
  playing: boolean;
  speed: number;
}

/** Times in crossings of the region. After one, the wave has filled even the corners. */
const DEVELOPED = 1;
/** The first picture has the front about to meet the clutter, where time 0 would be blank. */
const HEAD_START = 0.2;

/** Each report redraws a piece of the page, and nobody reads a clock faster than this. */
const REPORT_EVERY_MS = 100;

/** The worker's side of the live field: it steps the solver and paints it, frame by frame. */
export class LiveFieldPlayer {
  readonly #paint: ReturnType<typeof createLivePainter>;
  readonly #onTime: (timeS: number) => void;
  readonly #clock = createStepClock();
  #playback: Playback;
  #live: LiveField | undefined;
  #frame: number | undefined;
  #reportedMs = 0;

  constructor(canvas: OffscreenCanvas, playback: Playback, onTime: (timeS: number) => void) {
    this.#paint = createLivePainter(canvas);
    this.#playback = playback;
    this.#onTime = onTime;
  }

  /** Runs a new scene up to the moment on show, so that an edit does not blank the picture. */
  async load(scene: Scene): Promise<void> {
    const live = await createLiveField(scene);
    const crossingS = scene.sizeM / SPEED_OF_LIGHT;
    const showsFront = this.#playback.playing && this.#playback.display === "field";
    const openingS = (showsFront ? HEAD_START : DEVELOPED) * crossingS;
    const timeS = Math.min(this.#live?.timeS ?? openingS, DEVELOPED * crossingS);
    this.#live?.dispose();
    this.#live = live;
    live.advance(Math.round(timeS / live.stepS));
    this.#refresh();
  }

  configure(playback: Playback): void {
    this.#playback = playback;
    this.#refresh();
  }

  step(): void {
    this.#live?.advance(1);
    this.#refresh();
  }

  restart(): void {
    this.#live?.reset();
    this.#refresh();
  }

  /** Shows the present state, and starts or stops the frames to suit it. */
  #refresh(): void {
    const live = this.#live;
    if (!live) return;
    this.#paint(live, this.#playback);
    this.#onTime(live.timeS);

    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    if (this.#playback.playing) this.#requestFrame(live);
    else this.#clock.stop();
  }

  #requestFrame(live: LiveField): void {
    this.#frame = requestAnimationFrame((nowMs) => {
      this.#playFrame(live, nowMs);
      this.#requestFrame(live);
    });
  }

  #playFrame(live: LiveField, nowMs: number): void {
    const steps = this.#clock.stepsDue(nowMs, this.#playback.speed, live.stepS);
    if (steps === 0) return;
    live.advance(steps);
    this.#paint(live, this.#playback);
    if (nowMs - this.#reportedMs < REPORT_EVERY_MS) return;
    this.#reportedMs = nowMs;
    this.#onTime(live.timeS);
  }
}
