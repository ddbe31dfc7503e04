import { ClutterscopeError } from "../errors.ts";
import { readScene } from "../fdtd/read-scene.ts";
import { DEFAULT_SCENE, type Scene } from "../fdtd/scene.ts";
import { cachedPacker, unpackJson } from "./packed-json.ts";

/** A scene with every list at its limit takes about half of this. */
export const MAX_SCENE_BYTES = 4_000_000;

const SCENE_KEYS = Object.keys(DEFAULT_SCENE) as (keyof Scene)[];

function isDefault(scene: Scene, key: keyof Scene): boolean {
  const value = scene[key];
  return value === DEFAULT_SCENE[key] || (Array.isArray(value) && value.length === 0);
}

export const writeLinkedScene = cachedPacker((scene: Scene) => {
  const keys = SCENE_KEYS.filter((key) => !isDefault(scene, key));
  return Object.fromEntries(keys.map((key) => [key, scene[key]]));
});

/** The scene in a link's `scene`. One that cannot run still opens, so that it can be mended. */
export function readLinkedScene(text: string): Scene {
  const input = unpackJson("scene", text, MAX_SCENE_BYTES);
  try {
    return readScene(input);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    // Whatever is wrong with the scene, the rest of the link stands.
    throw new ClutterscopeError("bad-value", `The scene is left out. ${error.message}`, "scene");
  }
}
