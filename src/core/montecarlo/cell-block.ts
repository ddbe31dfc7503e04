import { bufferedRandom } from "../math/random/buffered.ts";
import { fillWords } from "../math/random/generator.ts";
import { fillFromTable } from "../math/random/quantile-table.ts";
import type { Steps } from "../math/steps.ts";
import { PHASES, SINES } from "./coherent-block.ts";
import { DRAWS_PER_FILL } from "./draw-echoes.ts";
import type { EchoModel, Scatterers } from "./echo-model.ts";

/** A few milliseconds of work, even with clusters. */
const ECHOES_PER_YIELD = 2 ** 16;

/** Cells times looks in a block. More fall out of the processor's cache. */
export const BLOCK_FIELDS = 8192;

// Nothing yields between filling and reading these, so interleaved blocks can share them.
const words = new Int32Array(DRAWS_PER_FILL);
const amplitudes = new Float64Array(DRAWS_PER_FILL);
const shadowGains = new Float64Array(DRAWS_PER_FILL);
const NO_SHADOWS = new Float64Array(DRAWS_PER_FILL).fill(1);

/** May change one look's amplitudes, which are the square roots of the scatterers' RCS draws. */
export type RcsBias = (scatterers: Scatterers, amplitudes: Float64Array) => void;

/** Independent range cells, each with its own layout, and its complex echo at every look. */
export class CellBlock {
  /** Each cell's mean power without the target, y. */
  readonly meanPowers: Float64Array;
  count = 0;

  readonly #model: EchoModel;
  /** All the cells' first look, then all their second, and so on. */
  readonly #real: Float64Array;
  readonly #imaginary: Float64Array;
  readonly #sources: Int32Array;
  readonly #roots = new Float64Array(DRAWS_PER_FILL);
  #echoes = 0;

  constructor(model: EchoModel, capacity: number) {
    this.#model = model;
    this.meanPowers = new Float64Array(capacity);
    this.#sources = new Int32Array(capacity);
    this.#real = new Float64Array(capacity * model.looks);
    this.#imaginary = new Float64Array(capacity * model.looks);
  }

  /** Starts `count` cells with no echo at all. */
  clear(count: number): void {
    this.count = count;
    this.meanPowers.fill(1);
    this.#real.fill(0);
    this.#imaginary.fill(0);
  }

  /** Comes first. Every later echo has a uniform phase, so the noise's can be taken as 0. */
  drawNoise(state: Int32Array, power = 1): void {
    const fields = this.count * this.#model.looks;
    const real = this.#real;
    const root = Math.sqrt(power);
    for (let start = 0; start < fields; start += DRAWS_PER_FILL) {
      const count = Math.min(DRAWS_PER_FILL, fields - start);
      fillFromTable(this.#model.noiseAmplitude, state, amplitudes, count);
      for (let index = 0; index < count; index++) real[start + index] = root * amplitudes[index]!;
    }
  }

  /** Draws each cell's layout, and adds every scatterer's echo with a new RCS and phase each look. */
  *addClutter(state: Int32Array, layouts = this.#layouts(state), bias?: RcsBias): Steps<void> {
    const { looks } = this.#model;
    for (const scatterers of layouts) {
      this.#place(state, scatterers);
      for (let look = 0; look < looks; look++) {
        this.#addWaves(state, scatterers, look, bias);
        if (this.#isDueToPause(scatterers.count)) yield;
      }
    }
  }

  /** For α = 1, where clutter is Gaussian given the layout: it scales the noise up to the mean power. */
  *addGaussianClutter(state: Int32Array, layouts = this.#layouts(state)): Steps<void> {
    const { count, meanPowers } = this;
    for (const scatterers of layouts) {
      this.#place(state, scatterers);
      if (this.#isDueToPause(scatterers.count)) yield;
    }
    const fields = count * this.#model.looks;
    for (let cell = 0; cell < count; cell++) {
      const root = Math.sqrt(meanPowers[cell]!);
      for (let at = cell; at < fields; at += count) this.#real[at]! *= root;
    }
  }

  /** Each cell's powers, summed over the looks. */
  sumLooks(sums: Float64Array): void {
    const { count } = this;
    const [real, imaginary] = [this.#real, this.#imaginary];
    sums.fill(0);
    for (let first = 0; first < count * this.#model.looks; first += count) {
      for (let cell = 0; cell < count; cell++) {
        const x = real[first + cell]!;
        const y = imaginary[first + cell]!;
        sums[cell]! += x * x + y * y;
      }
    }
  }

  /** The same sums for the first `cells` cells, each with a target of its own added. */
  sumWithTarget(state: Int32Array, cells: number, sums: Float64Array): void {
    const { looks, signal, targetAmplitude, targetChangesEachLook } = this.#model;
    const [real, imaginary] = [this.#real, this.#imaginary];
    const roots = this.#roots;
    sums.fill(0);
    for (let start = 0; start < cells; start += DRAWS_PER_FILL) {
      const count = Math.min(DRAWS_PER_FILL, cells - start);
      const gains = this.#drawShadows(state, count);
      for (let index = 0; index < count; index++) roots[index] = Math.sqrt(signal * gains[index]!);
      for (let look = 0; look < looks; look++) {
        if (look === 0 || targetChangesEachLook) {
          fillFromTable(targetAmplitude, state, amplitudes, count);
        }
        fillWords(state, words, count);
        const first = look * this.count + start;
        for (let index = 0; index < count; index++) {
          const phase = words[index]! & (PHASES - 1);
          const amplitude = roots[index]! * amplitudes[index]!;
          const x = real[first + index]! + amplitude * SINES[phase + PHASES / 4]!;
          const y = imaginary[first + index]! + amplitude * SINES[phase]!;
          sums[start + index]! += x * x + y * y;
        }
      }
    }
  }

  #layouts(state: Int32Array): Iterable<Scatterers> {
    return this.#model.layouts(state, this.count, this.#model.meanSources, this.#sources);
  }

  #isDueToPause(echoes: number): boolean {
    this.#echoes += echoes;
    if (this.#echoes < ECHOES_PER_YIELD) return false;
    this.#echoes = 0;
    return true;
  }

  /** The gains of `count` echoes, each past the blockers of its own path. */
  #drawShadows(state: Int32Array, count: number): Float64Array {
    const { shadows } = this.#model;
    if (!shadows) return NO_SHADOWS;
    const random = bufferedRandom(state);
    for (let index = 0; index < count; index++) shadowGains[index] = shadows.drawGain(random);
    this.#echoes += count * shadows.meanPoints;
    return shadowGains;
  }

  /** Settles what stays for all looks: each scatterer's shadow and mean power. */
  #place(state: Int32Array, { count, cells, powers }: Scatterers): void {
    const { meanPowers } = this;
    const { meanRcs } = this.#model;
    const roots = this.#roots;
    const gains = this.#drawShadows(state, count);
    for (let index = 0; index < count; index++) {
      const power = powers[index]! * gains[index]!;
      meanPowers[cells[index]!]! += meanRcs * power;
      roots[index] = Math.sqrt(power);
    }
  }

  #addWaves(state: Int32Array, scatterers: Scatterers, look: number, bias?: RcsBias): void {
    const { count, cells } = scatterers;
    const [real, imaginary, roots] = [this.#real, this.#imaginary, this.#roots];
    const first = look * this.count;
    fillFromTable(this.#model.clutterAmplitude, state, amplitudes, count);
    bias?.(scatterers, amplitudes);
    fillWords(state, words, count);
    for (let index = 0; index < count; index++) {
      const at = first + cells[index]!;
      const phase = words[index]! & (PHASES - 1);
      const amplitude = roots[index]! * amplitudes[index]!;
      real[at]! += amplitude * SINES[phase + PHASES / 4]!;
      imaginary[at]! += amplitude * SINES[phase]!;
    }
  }
}
