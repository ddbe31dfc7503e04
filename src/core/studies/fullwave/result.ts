import type { Warning } from "../../errors.ts";
import type { FieldMap, Scene } from "../../fdtd/scene.ts";

/** P_DC by formula, at q = 1, since the waves spread in two dimensions. */
export interface Theories {
  /** The paper's own: a narrow cell, whose echoes add as powers. */
  theorem1: number;
  /** A Gaussian cell, whose echoes add as waves. */
  coherentTheory: number;
  /** The coherent theory, with the cylinders' shadows and double bounces. */
  waveTheory: number;
}

export interface FullwaveResult extends Theories {
  /** The mean P_DC of the scenes solved, with its 95% interval. */
  pdc: number;
  low: number;
  high: number;
  scenes: number;
  /** The same mean with the same clutter echoes, had the target been lit as in free space. */
  unshadowedPdc: number;
  seed: number;
  warnings: Warning[];
}

export interface SolvedScene {
  scene: Scene;
  pdc: number;
  /** Present if `mapSize` was given. */
  map?: FieldMap;
}

/** The result from the scenes finished so far. */
export interface FullwaveProgress extends FullwaveResult {
  latest: SolvedScene;
}

/** What a scene adds to the result. */
export interface SceneTally {
  pdc: number;
  unshadowedPdc: number;
  /** Cylinders that stand, and those dropped for overlapping one. */
  placed: number;
  dropped: number;
}
