import { ClutterscopeError } from "../../core/errors.ts";
import type { Scene } from "../../core/fdtd/scene.ts";
import { LiveRun, type LiveSetup, type Readings } from "../../tasks/lab/live-run.ts";
import { createLivePainter, type Look } from "../render/live-painter.ts";
import { createStepClock } from "./live-field-clock.ts";

export interface Playback extends Look {
  playing: boolean;
  speed: number;
}

export interface LiveReport {
  /** The number that came with the setup. */
  load: number;
  timeS: number;
  catchingUp: boolean;
  /** Left out while the last ones are recent. */
  readings?: Readings;
  /** Why the scene cannot run. */
  problem?: string;
}

/** The field at one moment, with all that is needed to label it. */
export interface Snapshot {
  image: ImageData;
  look: Look;
  scene: Scene;
  timeS: number;
}

/** Times in crossings of the region. After one, the wave has filled even the corners. */
const DEVELOPED = 1;
/** The first picture has the front about to meet the clutter, where time 0 would be blank. */
const HEAD_START = 0.2;
/** A still picture of a pulse has it near the edge, with its first echoes on their way. */
const STILL_PULSE = 0.42;

/** Each report redraws a piece of the page, and nobody reads a clock faster than this. */
const REPORT_EVERY_MS = 100;
const READ_EVERY_MS = 250;

/** The longest that the solver runs before a newer scene or command is heard. */
const SLICE_MS = 80;
const CELL_STEPS_PER_CHECK = 4e6;

/** The worker's side of the live field: it steps the solver and paints it, frame by frame. */
export class LiveFieldPlayer {
  readonly #paint: ReturnType<typeof createLivePainter>;
  readonly #onReport: (report: LiveReport) => void;
  readonly #clock = createStepClock();
  #playback: Playback;
  #run: LiveRun | undefined;
  #load = 0;
  /** Steps to hurry to, in turn. The field is rewound between one and the next. */
  #goals: number[] = [];
  /** The moment that a continuous wave has reached, or is hurrying to. */
  #momentS: number | undefined;
  #frame: number | undefined;
  #reportedMs = 0;
  #readMs = 0;

  constructor(canvas: OffscreenCanvas, playback: Playback, onReport: (report: LiveReport) => void) {
    this.#paint = createLivePainter(canvas);
    this.#playback = playback;
    this.#onReport = onReport;
  }

  async load(setup: LiveSetup, load: number): Promise<void> {
    this.#run?.dispose();
    this.#run = undefined;
    try {
      this.#run = await LiveRun.create(setup);
    } catch (error) {
      if (!(error instanceof ClutterscopeError)) throw error;
      this.#onReport({ load, timeS: 0, catchingUp: false, problem: error.message });
      return;
    }
    this.#load = load;
    this.#goals = this.#openingGoals(this.#run).map(Math.round);
    this.#catchUp(this.#run);
    this.#refresh();
  }

  /** Play fires a pulse again if it has been heard out, or is being hurried to its end. */
  configure(playback: Playback): void {
    const resumes = playback.playing && !this.#playback.playing;
    this.#playback = playback;
    if (resumes && (this.#run?.complete || this.#goals.length > 1)) this.restart();
    else this.#refresh();
  }

  step(): void {
    if (this.#goals.length === 0) this.#run?.advance(1);
    this.#refresh();
  }

  /** Starts again from time 0. A pulse fired while paused is heard out at once. */
  restart(): void {
    const run = this.#run;
    if (!run) return;
    run.restart();
    this.#goals =
      run.pulsed && !this.#playback.playing ? this.#openingGoals(run).map(Math.round) : [];
    this.#refresh();
  }

  /** The present moment in the light theme's colours, which suit a white sheet. */
  snapshot(): Snapshot | undefined {
    const run = this.#run;
    if (!run) return undefined;
    const look: Look = { ...this.#playback, theme: "light" };
    const image = createLivePainter(new OffscreenCanvas(1, 1))(run, look);
    return { image, look, scene: run.scene, timeS: run.total.timeS };
  }

  /** An edit fires a pulse again, and runs a continuous wave up to the moment that was on show. */
  #openingGoals(run: LiveRun): number[] {
    const { playing, display } = this.#playback;
    const { crossingSteps, launchStep, lastStep } = run;
    if (run.pulsed) {
      this.#momentS = undefined;
      return playing ? [launchStep] : [lastStep, launchStep + STILL_PULSE * crossingSteps];
    }
    const { stepS } = run.total;
    const opening = (playing && display === "field" ? HEAD_START : DEVELOPED) * crossingSteps;
    this.#momentS ??= opening * stepS;
    return [Math.min(this.#momentS / stepS, DEVELOPED * crossingSteps)];
  }

  /** Takes as many of the steps as fit in one slice of time. */
  #advance(run: LiveRun, steps: number): void {
    const untilMs = performance.now() + SLICE_MS;
    const batch = Math.ceil(CELL_STEPS_PER_CHECK / run.total.cells ** 2);
    for (let left = steps; left > 0 && performance.now() < untilMs; left -= batch) {
      run.advance(Math.min(left, batch));
    }
  }

  #catchUp(run: LiveRun): void {
    const goal = Math.min(this.#goals[0] ?? 0, run.lastStep);
    this.#advance(run, goal - run.total.steps);
    if (run.total.steps < goal) return;
    this.#goals.shift();
    if (this.#goals.length === 0) return;
    run.rewind();
    this.#catchUp(run);
  }

  #moves(run: LiveRun): boolean {
    return this.#goals.length > 0 || (this.#playback.playing && run.total.steps < run.lastStep);
  }

  #report(run: LiveRun, withReadings: boolean): void {
    const { timeS } = run.total;
    const catchingUp = this.#goals.length > 0;
    if (!catchingUp && !run.pulsed) this.#momentS = timeS;
    const readings = withReadings ? run.readings(this.#playback.part) : undefined;
    this.#onReport({ load: this.#load, timeS, catchingUp, readings });
    this.#reportedMs = performance.now();
    if (withReadings) this.#readMs = this.#reportedMs;
  }

  /** Shows the present state, and starts or stops the frames to suit it. */
  #refresh(): void {
    const run = this.#run;
    if (!run) return;
    this.#paint(run, this.#playback);
    this.#report(run, true);

    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    if (this.#moves(run)) this.#requestFrame(run);
    else this.#clock.stop();
  }

  #requestFrame(run: LiveRun): void {
    this.#frame = requestAnimationFrame((nowMs) => {
      if (run !== this.#run) return;
      this.#playFrame(run, nowMs);
      if (this.#moves(run)) this.#requestFrame(run);
      else this.#refresh();
    });
  }

  #playFrame(run: LiveRun, nowMs: number): void {
    if (this.#goals.length > 0) {
      this.#catchUp(run);
    } else {
      const steps = this.#clock.stepsDue(nowMs, this.#playback.speed, run.total.stepS);
      if (steps === 0) return;
      this.#advance(run, steps);
    }
    this.#paint(run, this.#playback);
    const doneMs = performance.now();
    if (doneMs - this.#reportedMs < REPORT_EVERY_MS) return;
    this.#report(run, doneMs - this.#readMs >= READ_EVERY_MS);
  }
}
