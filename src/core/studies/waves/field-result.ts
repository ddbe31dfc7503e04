import type { Warning } from "../../errors.ts";
import type { FieldMap, SceneInput } from "../../fdtd/scene.ts";

export interface EchoRequest {
  scene: SceneInput;
}

export interface EchoResult {
  /** The scene's ranges, or evenly spaced ones out to the region's corners if it gives none. */
  rangesM: number[];
  /** The range profile. A lone small scatterer reads its own echo width at its own range. */
  echoWidthM: number[];
  warnings: Warning[];
}

export interface FieldRequest {
  scene: SceneInput;
  /** Asks for a map of at most this many pixels a side. */
  mapSize?: number;
}

export interface FieldProgress {
  /** From 0 towards 1. It is an estimate, since nothing says beforehand when a field will settle. */
  fraction: number;
}

export interface Ring {
  rangeM: number;
  /** Mean |E|² around the circle, over the same in free space. */
  powerRatio: number;
  /** The two-way gain H(r) of (30). */
  pathGain: number;
}

export interface FieldResult {
  /** |E| over its value in free space, at each probe. */
  probes: number[];
  rings: Ring[];
  warnings: Warning[];
  /** How many time steps the scene took to settle. */
  steps: number;
  map?: FieldMap;
}
