import { readScene } from "../fdtd/read-scene.ts";
import type { Scene } from "../fdtd/scene.ts";
import { FORMAT_VERSION } from "../scenario/check-value.ts";
import { parseJsonFile } from "./json-file.ts";

function writeEntry(value: unknown): string {
  if (!Array.isArray(value) || typeof value[0] !== "object") return JSON.stringify(value);
  return `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
}

/** A scene as the commands read it, with one line for each body, so that it is easy to edit. */
export function writeSceneFile(scene: Scene): string {
  const lines = Object.entries({ v: FORMAT_VERSION, ...scene }).map(
    ([key, value]) => `  "${key}": ${writeEntry(value)}`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** The scene in a file. One that cannot run still opens, so that it can be mended. */
export function readSceneFile(bytes: Uint8Array, name: string): Scene {
  return readScene(parseJsonFile(bytes, name));
}
