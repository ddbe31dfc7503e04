import { sum } from "d3-array";
import { COURANT, gridOf, type Grid } from "../../fdtd/grid.ts";
import { bandwidthOf, pulse, spreadSteps, type Pulse } from "../../fdtd/pulse.ts";
import type { Scene } from "../../fdtd/scene.ts";
import type { Complex } from "../../scattering/complex.ts";

/** An echo this many spreads late weighs 0.002 in amplitude, so a record may end there. */
const LISTENING_SPREADS = 3.5;

/** Near the lattice's cut-off a wave all but stops, and no run could wait for it. */
const SLOWEST_SPEED = 0.5;

export type PulsedScene = Pick<Scene, "sizeM" | "carrierHz" | "cellsPerWavelength" | "bandwidthHz">;

/** A scene's pulse and band, with time in steps and frequency in radians a step. */
export interface Band {
  grid: Grid;
  pulse: Pulse;
  carrierTurn: number;
  /** The standard deviation of the weights in time. In frequency it is the reciprocal. */
  spread: number;
  /** A wave that travels for some steps has been heard out this many steps later. */
  lag: number;
}

export interface Frequency {
  turn: number;
  weight: number;
}

export function bandOf(scene: PulsedScene): Band {
  const grid = gridOf(scene);
  const sent = pulse(grid, scene.carrierHz, bandwidthOf(scene));
  const spread = spreadSteps(grid, bandwidthOf(scene));
  return {
    grid,
    pulse: sent,
    carrierTurn: (2 * Math.PI) / grid.stepsPerPeriod,
    spread,
    lag: sent.centreStep + LISTENING_SPREADS * spread,
  };
}

/** A pulse's speed along an axis, where the lattice is slowest, as a share of light's. */
export function speedAlongAxis(turn: number): number {
  const cosineSquared = 1 - (Math.sin(turn / 2) / COURANT) ** 2;
  return Math.max(SLOWEST_SPEED, Math.sqrt(Math.max(0, cosineSquared)) / Math.cos(turn / 2));
}

/**
 * The weights w(f), out to `deviations` either side of the carrier. A sum over them repeats in
 * time, so they lie close enough that it does so only every `periodSteps`.
 */
export function frequenciesOf(
  { carrierTurn, spread }: Band,
  periodSteps: number,
  deviations: number,
): Frequency[] {
  const spacing = (2 * Math.PI) / periodSteps;
  const perSide = Math.floor(deviations / spread / spacing);
  const offsets = Array.from({ length: 2 * perSide + 1 }, (_, at) => (at - perSide) * spacing);
  const weights = offsets.map((offset) => Math.exp(-0.5 * (offset * spread) ** 2));
  const total = sum(weights);
  return offsets.map((offset, at) => ({
    turn: carrierTurn + offset,
    weight: weights[at]! / total,
  }));
}

/** Σ xₙ exp(i n turn), by Goertzel's recurrence. With this sign, H₀ is an outgoing wave. */
export function transformAt(samples: ArrayLike<number>, turn: number): Complex {
  const cosine = Math.cos(turn);
  let next = 0;
  let afterNext = 0;
  for (let step = samples.length - 1; step >= 0; step--) {
    const here = samples[step]! - afterNext + 2 * cosine * next;
    afterNext = next;
    next = here;
  }
  return { re: next - cosine * afterNext, im: Math.sin(turn) * afterNext };
}
