import type { Warning } from "../../errors.ts";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { sceneWarnings } from "../../fdtd/scene-warnings.ts";
import { SCENE_LIMITS, type Scene } from "../../fdtd/scene.ts";
import { toDigits } from "../../math/spacing.ts";
import { cornerRangeOf, rangeCellOf } from "./live-ranges.ts";
import { bandOf, speedAlongAxis } from "./band.ts";
import type { EchoRequest, EchoResult, FieldProgress } from "./field-result.ts";
import { pulsedRun } from "./pulsed-run.ts";

const MIN_RANGES_PER_CELL = 4;
const MIN_RANGES = 20;

/** Round ranges out to the region's corners, close enough to draw each echo's shape. */
function usualRanges(scene: Scene): number[] {
  const cornerM = cornerRangeOf(scene);
  const widestM = Math.min(rangeCellOf(scene) / MIN_RANGES_PER_CELL, cornerM / MIN_RANGES);
  const decade = 10 ** Math.floor(Math.log10(widestM));
  const spacingM = decade * ([5, 2].find((digit) => digit * decade <= widestM) ?? 1);
  const length = Math.min(SCENE_LIMITS.rangesM, Math.floor(cornerM / spacingM));
  return Array.from({ length }, (_, index) => toDigits((index + 1) * spacingM, 12));
}

function rounded(metres: number): number {
  return toDigits(metres, 3);
}

function rangeWarnings(scene: Scene): Warning[] {
  const cornerM = cornerRangeOf(scene);
  if (scene.rangesM.every((rangeM) => rangeM <= cornerM + rangeCellOf(scene))) return [];
  return [
    {
      code: "beyond-region",
      message: `The region's corners are ${rounded(cornerM)} m away. A range beyond them holds no body, only late echoes of nearer ones: their ringing and multiple bounces.`,
    },
  ];
}

function delayWarnings(scene: Scene, rangesM: readonly number[]): Warning[] {
  if (scene.scatterers.length + scene.walls.length === 0) return [];
  const farthestM = Math.min(Math.max(...rangesM), scene.sizeM / 2);
  const lateM = farthestM * (1 / speedAlongAxis(bandOf(scene).carrierTurn) - 1);
  if (lateM <= rangeCellOf(scene) / 2) return [];
  return [
    {
      code: "late-echo",
      message: `Along the grid's axes a pulse runs slow, so an echo from ${rounded(farthestM)} m reads about ${rounded(lateM)} m too far, which is over half a range cell. Twice the cellsPerWavelength cuts that to a quarter.`,
    },
  ];
}

/** The range profile of a scene: what the radar receives from one pulse. */
export async function* solveEcho({
  scene: input,
}: EchoRequest): AsyncGenerator<FieldProgress, EchoResult, void> {
  const scene = resolveScene(input);
  const rangesM = scene.rangesM.length > 0 ? [...scene.rangesM] : usualRanges(scene);
  const { echoWidthM } = yield* pulsedRun({ scene, rangesM });
  const warnings = [
    ...sceneWarnings(scene),
    ...rangeWarnings(scene),
    ...delayWarnings(scene, rangesM),
  ];
  return { rangesM, echoWidthM, warnings };
}
