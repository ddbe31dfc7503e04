import { ClutterscopeError } from "../../core/errors.ts";
import { CarrierTransform } from "../../core/fdtd/carrier.ts";
import { createLiveField, type LiveField } from "../../core/fdtd/live.ts";
import { bandwidthOf } from "../../core/fdtd/pulse.ts";
import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import type { Point, Scene } from "../../core/fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../core/math/units.ts";
import { bandOf } from "../../core/studies/waves/band.ts";
import { cornerRangeOf, liveRanges } from "../../core/studies/waves/live-ranges.ts";
import { rangeProfile, stepsToHear } from "../../core/studies/waves/range-profile.ts";

type TracePoint = readonly [timeS: number, field: number];

const BUCKETS = 200;

/**
 * A record's last page, of `pageSteps`, as points to draw. Only the lowest and highest of each
 * few steps are kept, so the carrier's envelope survives the thinning.
 */
function tracePage(
  record: Float32Array,
  firstStep: number,
  pageSteps: number,
  stepS: number,
): TracePoint[] {
  const bucket = Math.ceil(pageSteps / BUCKETS);
  const points: TracePoint[] = [];
  for (let start = 0; start < record.length; start += bucket) {
    let low = start;
    let high = start;
    for (let step = start; step < Math.min(record.length, start + bucket); step++) {
      if (record[step]! < record[low]!) low = step;
      if (record[step]! > record[high]!) high = step;
    }
    for (const step of new Set([Math.min(low, high), Math.max(low, high)])) {
      points.push([(firstStep + step) * stepS, record[step]!]);
    }
  }
  return points;
}

const SOURCE: Point = [0, 0];
const MAX_TRACES = 6;
const MAX_PULSE_STEPS = 100_000;

/** A continuous wave's traces start a new page after this many crossings of the region. */
const PAGE_CROSSINGS = 2;

export type Part = "total" | "scattered";

export interface LiveSetup {
  scene: Scene;
  pulsed: boolean;
  /** Runs free space in step, to take it from the field. A pulse always does. */
  subtracts: boolean;
}

export interface Readings {
  fromS: number;
  toS: number;
  /** The field at each of the first few probes. */
  traces: TracePoint[][];
  /** With a pulse: the scattered field at the source. */
  echo?: TracePoint[];
  /** With a pulse: the echo width at as many of `liveRanges` as have been heard from. */
  echoWidthM?: number[];
  complete: boolean;
}

type Records = (point: number) => Float32Array;

function lastStepOf(scene: Scene): number {
  const lastStep = stepsToHear(scene, cornerRangeOf(scene));
  if (lastStep <= MAX_PULSE_STEPS) return lastStep;
  const message = `A bandwidthHz of ${bandwidthOf(scene)} makes a run of ${lastStep} time steps, and the limit is ${MAX_PULSE_STEPS}. Widen the band, or lower cellsPerWavelength.`;
  throw new ClutterscopeError("too-large", message, "bandwidthHz");
}

/** A scene being watched: its field, what its probes record, and a pulse's range profile. */
export class LiveRun {
  readonly scene: Scene;
  readonly total: LiveField;
  /** When a pulse's last echo is home. A continuous wave has no end. */
  readonly lastStep: number;
  readonly #free: LiveField | undefined;
  #difference: Float32Array | undefined;
  /** The records of a finished pulse, which outlast a `rewind`. */
  #kept: { total: Float32Array; free: Float32Array }[] | undefined;

  static async create({ scene: input, pulsed, subtracts }: LiveSetup): Promise<LiveRun> {
    const scene = resolveScene(input);
    const lastStep = pulsed ? lastStepOf(scene) : Infinity;
    const waveform = pulsed ? bandOf(scene).pulse.waveform : undefined;
    const points = [SOURCE, ...scene.probes.slice(0, MAX_TRACES)];
    const total = await createLiveField(scene, waveform, points);
    const empty = { ...scene, scatterers: [], walls: [] };
    const free = pulsed || subtracts ? await createLiveField(empty, waveform, points) : undefined;
    return new LiveRun(scene, total, free, lastStep);
  }

  private constructor(
    scene: Scene,
    total: LiveField,
    free: LiveField | undefined,
    lastStep: number,
  ) {
    this.scene = scene;
    this.total = total;
    this.#free = free;
    this.lastStep = lastStep;
  }

  get pulsed(): boolean {
    return this.lastStep < Infinity;
  }

  /** Whether a pulse's last echo has come home. */
  get complete(): boolean {
    return this.#kept !== undefined;
  }

  /** The steps that light takes to cross the region. */
  get crossingSteps(): number {
    return this.scene.sizeM / SPEED_OF_LIGHT / this.total.stepS;
  }

  /** When a pulse's peak leaves the source. */
  get launchStep(): number {
    return this.pulsed ? bandOf(this.scene).pulse.centreStep : 0;
  }

  advance(steps: number): void {
    const taken = Math.min(steps, this.lastStep - this.total.steps);
    this.total.advance(taken);
    this.#free?.advance(taken);
    const free = this.#free;
    if (!free || this.total.steps < this.lastStep) return;
    this.#kept ??= [SOURCE, ...this.scene.probes.slice(0, MAX_TRACES)].map((_, point) => ({
      total: this.total.samples(point).slice(),
      free: free.samples(point).slice(),
    }));
  }

  /** Takes the field back to time 0, and keeps a finished pulse's readings. */
  rewind(): void {
    this.total.reset();
    this.#free?.reset();
  }

  restart(): void {
    this.rewind();
    this.#kept = undefined;
  }

  dispose(): void {
    this.total.dispose();
    this.#free?.dispose();
  }

  /** E_z less that of free space, or its magnitude, in a buffer that the next call reuses. */
  scattered(asMagnitude: boolean): Float32Array | undefined {
    if (!this.#free) return undefined;
    const { field, previousField } = this.total;
    const { field: free, previousField: previousFree } = this.#free;
    const values = (this.#difference ??= new Float32Array(field.length));
    for (let cell = 0; cell < values.length; cell++) values[cell] = field[cell]! - free[cell]!;
    if (!asMagnitude) return values;
    const transform = new CarrierTransform(this.total);
    for (let cell = 0; cell < values.length; cell++) {
      const before = previousField[cell]! - previousFree[cell]!;
      values[cell] = Math.sqrt(transform.power(values[cell]!, before));
    }
    return values;
  }

  readings(part: Part): Readings {
    const { steps, stepS } = this.total;
    const pageSteps = this.pulsed ? this.lastStep : Math.ceil(PAGE_CROSSINGS * this.crossingSteps);
    const firstStep = this.pulsed ? 0 : steps - (steps % pageSteps);
    const records = this.#records(part, firstStep);
    const draw = (record: Float32Array) => tracePage(record, firstStep, pageSteps, stepS);
    const page = {
      fromS: firstStep * stepS,
      toS: (firstStep + pageSteps) * stepS,
      traces: this.scene.probes.slice(0, MAX_TRACES).map((_, probe) => draw(records(probe + 1))),
      complete: this.complete,
    };
    if (!this.pulsed) return page;

    const echo = this.#records("scattered", 0)(0);
    const frontM = this.#kept ? Infinity : ((steps - this.launchStep) * stepS * SPEED_OF_LIGHT) / 2;
    const heard = liveRanges(this.scene).filter((rangeM) => rangeM <= frontM);
    return { ...page, echo: draw(echo), echoWidthM: rangeProfile(this.scene, echo, heard) };
  }

  #records(part: Part, firstStep: number): Records {
    return (point) => {
      const kept = this.#kept?.[point];
      const total = (kept?.total ?? this.total.samples(point)).subarray(firstStep);
      const free = kept?.free ?? this.#free?.samples(point);
      if (part === "total" || !free) return total;
      return total.map((value, step) => value - free[firstStep + step]!);
    };
  }
}
