import { checkFit } from "./check-fit.ts";
import { readScene } from "./read-scene.ts";
import type { Scene } from "./scene.ts";

/** Checks that a caller's scene can be run, and fills in the defaults. */
export function resolveScene(input: unknown = {}): Scene {
  const scene = readScene(input);
  checkFit(scene);
  return scene;
}
