import { SPEED_OF_LIGHT } from "../math/units.ts";

/**
 * The settled magnitude of E_z over the region, without the absorber, scaled so that free space
 * reads |H₀(kr)|. It is `size` × `size` pixels that tile the region; row 0 is at the lowest y.
 */
export interface FieldMap {
  size: number;
  sizeM: number;
  values: Float32Array;
}

/** A place [x, y] in metres. The source is at the origin, in the middle of the region. */
export type Point = readonly [x: number, y: number];

export const SHAPES = ["circle", "square"] as const;

export interface Scatterer {
  x: number;
  y: number;
  /** A circle's radius, or half of a square's side. */
  radiusM: number;
  shape: (typeof SHAPES)[number];
  permittivity: number | "conductor";
}

/** A rectangle at any angle. Its centre line runs between two points, and its ends are square. */
export interface Wall {
  from: Point;
  to: Point;
  thicknessM: number;
  permittivity: Scatterer["permittivity"];
}

/** A checked scene with every key present. It is itself a valid `SceneInput`. */
export interface Scene {
  /** The side of the square region, without the absorber around it. */
  sizeM: number;
  carrierHz: number;
  cellsPerWavelength: number;
  scatterers: readonly Scatterer[];
  walls: readonly Wall[];
  /** Marks a place; it scatters nothing. */
  target: Point | null;
  probes: readonly Point[];
  ringsM: readonly number[];
  /** For pulses. The field at the carrier depends neither on this nor on `rangesM`. */
  bandwidthHz: number | null;
  rangesM: readonly number[];
}

export type ScattererInput = Pick<Scatterer, "x" | "y" | "radiusM"> & Partial<Scatterer>;

export type WallInput = Pick<Wall, "from" | "to"> & Partial<Wall>;

/** A scene as a caller or a file gives it. */
export interface SceneInput extends Partial<Omit<Scene, "scatterers" | "walls">> {
  v?: number;
  scatterers?: readonly ScattererInput[];
  walls?: readonly WallInput[];
}

export const DEFAULT_SCENE: Scene = {
  sizeM: 20,
  carrierHz: 1e9,
  cellsPerWavelength: 10,
  scatterers: [],
  walls: [],
  target: null,
  probes: [],
  ringsM: [],
  bandwidthHz: null,
  rangesM: [],
};

export const DEFAULT_MATERIAL = { shape: "circle", permittivity: 7.1 } as const;

export const DEFAULT_WALL = { thicknessM: 0.1, permittivity: "conductor" } as const;

export const SCENE_LIMITS = {
  sizeM: { min: 1e-4, max: 1e6 },
  carrierHz: { min: 1e5, max: 1e12 },
  cellsPerWavelength: { min: 4, max: 200 },
  permittivity: { min: 1, max: 100 },
  /** Cells along one side of the grid, absorber included. */
  cells: 4096,
  scatterers: 10_000,
  walls: 1000,
  probes: 10_000,
  ringsM: 500,
  rangesM: 10_000,
} as const;

export function wavelengthOf({ carrierHz }: Pick<Scene, "carrierHz">): number {
  return SPEED_OF_LIGHT / carrierHz;
}
