import { toDigits } from "../math/spacing.ts";
import { badValue } from "../scenario/check-value.ts";
import type { Grid } from "./grid.ts";
import type { Scene } from "./scene.ts";
import type { Waveform } from "./solver.ts";

/** The widest band as a share of the carrier. Beyond it, the band's skirts near zero frequency. */
export const WIDEST_BAND = 0.4;

/** The bandwidth of a scene that gives none, as a share of its carrier. */
const USUAL_BAND = 0.2;

/** The pulse is this much shorter than a range cell's echo, so its spectrum covers the band. */
const SHORTENING = 2;

/** The envelope is cut this many standard deviations from its peak. */
const HALF_LENGTH = 4;

export interface Pulse {
  waveform: Waveform;
  /** When the envelope peaks, at 1. */
  centreStep: number;
  /** After this step the source is silent. */
  lastStep: number;
}

export function bandwidthOf(scene: Pick<Scene, "bandwidthHz" | "carrierHz">): number {
  return scene.bandwidthHz ?? USUAL_BAND * scene.carrierHz;
}

/** The standard deviation in time, in steps, of the weights exp(−2π (f − f_c)² / BW²). */
export function spreadSteps({ stepS }: Grid, bandwidthHz: number): number {
  return 1 / (Math.sqrt(Math.PI) * bandwidthHz * stepS);
}

/** A Gaussian burst of the carrier. It is odd about its centre, so it leaves no static field. */
export function pulse(grid: Grid, carrierHz: number, bandwidthHz: number): Pulse {
  const widestHz = toDigits(WIDEST_BAND * carrierHz, 12);
  if (bandwidthHz > widestHz * (1 + 1e-9)) {
    const accepted = `at most ${widestHz}, which is ${WIDEST_BAND} of carrierHz`;
    throw badValue("bandwidthHz", bandwidthHz, accepted);
  }

  const spread = spreadSteps(grid, bandwidthHz) / SHORTENING;
  const centreStep = Math.ceil(HALF_LENGTH * spread);
  const turn = 2 * Math.PI * carrierHz * grid.stepS;
  function waveform(step: number): number {
    const offset = step - centreStep;
    if (Math.abs(offset) > centreStep) return 0;
    return Math.exp(-0.5 * (offset / spread) ** 2) * Math.sin(turn * offset);
  }
  return { waveform, centreStep, lastStep: 2 * centreStep };
}
