import { SCENE_LIMITS, type Scene } from "../../../../core/fdtd/scene.ts";

/** The smallest region that holds the probes and the target. */
export function smallestSizeM({ probes, target }: Scene): number {
  const marks = target ? [...probes, target] : probes;
  return marks.reduce<number>(
    (most, [x, y]) => Math.max(most, 2 * Math.abs(x), 2 * Math.abs(y)),
    SCENE_LIMITS.sizeM.min,
  );
}

/** Bodies stay where they are. Rings and ranges that no longer fit go: the page cannot move them. */
export function resized(scene: Scene, sizeM: number): Scene {
  const fits = (rangeM: number) => rangeM <= sizeM / 2;
  return {
    ...scene,
    sizeM,
    ringsM: scene.ringsM.filter(fits),
    rangesM: scene.rangesM.filter(fits),
  };
}
