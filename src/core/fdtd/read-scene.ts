import { ClutterscopeError } from "../errors.ts";
import { badValue, checkVersion, isRecord, quote, unknownKey } from "../scenario/check-value.ts";
import {
  DEFAULT_MATERIAL,
  DEFAULT_SCENE,
  DEFAULT_WALL,
  SCENE_LIMITS,
  SHAPES,
  type Point,
  type Scatterer,
  type Scene,
  type Wall,
} from "./scene.ts";

interface Range {
  min: number;
  max: number;
}

type Reader<Value> = (key: string, value: unknown) => Value;

const COORDINATE: Range = { min: -SCENE_LIMITS.sizeM.max, max: SCENE_LIMITS.sizeM.max };
const LENGTH: Range = { min: 1e-9, max: SCENE_LIMITS.sizeM.max };
const BANDWIDTH: Range = { min: 1, max: SCENE_LIMITS.carrierHz.max };
const SCATTERER_KEYS = ["x", "y", "radiusM", "shape", "permittivity"];
const WALL_KEYS = ["from", "to", "thicknessM", "permittivity"];

function numberIn({ min, max }: Range, alternative = ""): Reader<number> {
  return (key, value) => {
    if (typeof value === "number" && value >= min && value <= max) return value;
    const [from, to] = [min, max].map((end) =>
      Math.abs(end) < 1e5 ? String(end) : end.toExponential().replace("+", ""),
    );
    throw badValue(key, value, `a number from ${from!} to ${to!}${alternative}`);
  };
}

function listOf<Item>(readItem: Reader<Item>, longest: number): Reader<Item[]> {
  return (key, value) => {
    if (!Array.isArray(value)) throw badValue(key, value, "a list");
    if (value.length > longest) {
      const message = `${key} has ${value.length} entries, but may have at most ${longest}.`;
      throw new ClutterscopeError("too-large", message, key);
    }
    return Array.from(value, (item, index) => readItem(`${key}[${index}]`, item));
  };
}

function orNull<Value>(read: Reader<Value>): Reader<Value | null> {
  return (key, value) => (value === null ? null : read(key, value));
}

const readCoordinate = numberIn(COORDINATE);
const readLength = numberIn(LENGTH);
const readDielectric = numberIn(SCENE_LIMITS.permittivity, ', or "conductor"');

function readPoint(key: string, value: unknown): Point {
  if (!Array.isArray(value) || value.length !== 2)
    throw badValue(key, value, "two numbers, [x, y]");
  return [readCoordinate(`${key}[0]`, value[0]), readCoordinate(`${key}[1]`, value[1])];
}

function readShape(key: string, value: unknown): Scatterer["shape"] {
  const shape = SHAPES.find((known) => known === value);
  if (!shape) throw badValue(key, value, `one of ${SHAPES.join(", ")}`);
  return shape;
}

function readPermittivity(key: string, value: unknown): Scatterer["permittivity"] {
  return value === "conductor" ? value : readDielectric(key, value);
}

function refuseStrayKeys(key: string, value: object, known: string[]): void {
  const stray = Object.keys(value).find((name) => !known.includes(name));
  if (stray === undefined) return;
  const { code, message } = unknownKey(stray, known);
  throw new ClutterscopeError(code, `In ${key}: ${message}`, `${key}.${stray}`);
}

function readScatterer(key: string, value: unknown): Scatterer {
  if (!isRecord(value)) throw badValue(key, value, "an object with x, y and radiusM");
  refuseStrayKeys(key, value, SCATTERER_KEYS);
  const { shape = DEFAULT_MATERIAL.shape, permittivity = DEFAULT_MATERIAL.permittivity } = value;
  return {
    x: readCoordinate(`${key}.x`, value.x),
    y: readCoordinate(`${key}.y`, value.y),
    radiusM: readLength(`${key}.radiusM`, value.radiusM),
    shape: readShape(`${key}.shape`, shape),
    permittivity: readPermittivity(`${key}.permittivity`, permittivity),
  };
}

function readWall(key: string, value: unknown): Wall {
  if (!isRecord(value)) throw badValue(key, value, "an object with from and to");
  refuseStrayKeys(key, value, WALL_KEYS);
  const { thicknessM = DEFAULT_WALL.thicknessM, permittivity = DEFAULT_WALL.permittivity } = value;
  return {
    from: readPoint(`${key}.from`, value.from),
    to: readPoint(`${key}.to`, value.to),
    thicknessM: readLength(`${key}.thicknessM`, thicknessM),
    permittivity: readPermittivity(`${key}.permittivity`, permittivity),
  };
}

const READERS: { [Key in keyof Scene]: Reader<Scene[Key]> } = {
  sizeM: numberIn(SCENE_LIMITS.sizeM),
  carrierHz: numberIn(SCENE_LIMITS.carrierHz),
  cellsPerWavelength: numberIn(SCENE_LIMITS.cellsPerWavelength),
  scatterers: listOf(readScatterer, SCENE_LIMITS.scatterers),
  walls: listOf(readWall, SCENE_LIMITS.walls),
  target: orNull(readPoint),
  probes: listOf(readPoint, SCENE_LIMITS.probes),
  ringsM: listOf(readLength, SCENE_LIMITS.ringsM),
  bandwidthHz: orNull(numberIn(BANDWIDTH)),
  rangesM: listOf(readLength, SCENE_LIMITS.rangesM),
};

function isSceneKey(key: string): key is keyof Scene {
  return Object.hasOwn(READERS, key);
}

/** Checks each value and fills in the defaults. The scene can be edited, but may not be fit to run. */
export function readScene(input: unknown): Scene {
  if (!isRecord(input)) {
    throw new ClutterscopeError(
      "bad-input",
      `A scene must be an object of keys, not ${quote(input)}.`,
    );
  }
  const { v, ...given } = input;
  checkVersion(v, "scene");

  const scene = { ...DEFAULT_SCENE };
  for (const [key, value] of Object.entries(given)) {
    if (!isSceneKey(key)) throw unknownKey(key, Object.keys(READERS));
    if (value !== undefined) Object.assign(scene, { [key]: READERS[key](key, value) });
  }
  return scene;
}
