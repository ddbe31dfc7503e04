import type { Warning } from "../../errors.ts";
import type { SceneInput } from "../../fdtd/scene.ts";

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
