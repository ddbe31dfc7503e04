import { max, range } from "d3-array";
import { bodiesOf, CONDUCTOR_MARGIN, widthOf, type Body } from "./body.ts";
import { COURANT, gridOf } from "./grid.ts";
import { SCENE_LIMITS, wavelengthOf, type Scene } from "./scene.ts";

/** A probe's ratio is good enough if the grid moves it by no more than about this. */
export const MAX_POINT_ERROR = 0.05;

/** What a radian of lag does to a ratio: in air, and in a body for each unit of its index. */
const AIR_WEIGHT = 0.5;
const BODY_WEIGHT = 0.3;

/** A staircase misplaces a curved or slanting face by about this many cells. */
const STAIRCASE_CELLS = 0.14;

/** A wall within this sine of an axis has few steps to even out its misplacement. */
const ALIGNED = 0.05;

/** The radians by which a wave lags along an axis, over so many cells of a material. */
function lag(cells: number, permittivity: number, turn: number): number {
  return (cells * Math.sqrt(permittivity) * (permittivity - COURANT ** 2) * turn ** 3) / 24;
}

/** How far the last conducting cell lies from the worse of two opposite faces. */
function faceShift(middle: number, half: number): number {
  const reach = Math.max(half + CONDUCTOR_MARGIN, 0.5);
  const shift = (centre: number) => Math.abs(Math.floor(centre + reach) - centre - half);
  return Math.max(shift(middle), shift(-middle));
}

/** A flat face along an axis is misplaced as a whole. It mirrors fully from a wavelength long. */
function flatShift(body: Body, cellsPerWavelength: number): number {
  const share = (half: number) => Math.min(1, (2 * half) / cellsPerWavelength);
  if (body.shape === "circle") return 0;
  if (body.shape !== "wall") {
    const { x, y, radius } = body;
    return share(radius) * Math.max(faceShift(x, radius), faceShift(y, radius));
  }
  const [cos, sin] = [Math.abs(body.cos), Math.abs(body.sin)];
  if (Math.min(cos, sin) > ALIGNED) return 0;
  return share(body.halfLength) * faceShift(cos > sin ? body.y : body.x, body.halfThickness);
}

function bodyError(body: Body, cellsPerWavelength: number): number {
  const turn = (2 * Math.PI) / cellsPerWavelength;
  const { permittivity } = body;
  if (permittivity === "conductor")
    return 2 * turn * Math.max(STAIRCASE_CELLS, flatShift(body, cellsPerWavelength));
  const depth = 2 * (body.shape === "wall" ? body.halfThickness : body.radius);
  return BODY_WEIGHT * Math.sqrt(permittivity) * lag(depth, permittivity, turn);
}

/**
 * An estimate of how far the grid moves the probes' ratios: by slowing the wave in air and in
 * bodies, and by misplacing the faces of conductors. A sharp resonance can make it worse.
 */
export function pointError(scene: Scene): number {
  const { cellsPerWavelength, probes } = scene;
  const grid = gridOf(scene);
  const bodies = bodiesOf(scene, grid).filter(({ permittivity }) => permittivity !== 1);
  if (bodies.length === 0 || probes.length === 0) return 0;

  const toProbe = max(probes, (probe) => Math.hypot(...probe) / grid.cellM)!;
  const toBody = max(bodies, ({ x, y }) => Math.hypot(x - grid.centre, y - grid.centre))!;
  const inAir = AIR_WEIGHT * lag(toProbe + toBody, 1, (2 * Math.PI) / cellsPerWavelength);
  return Math.hypot(
    inAir,
    max(bodies, (body) => bodyError(body, cellsPerWavelength))!,
  );
}

/** The first cellsPerWavelength from `least` up that serves the probes, if one within the limits does. */
export function gridForPoints(scene: Scene, least: number): number | undefined {
  return range(Math.ceil(least), SCENE_LIMITS.cellsPerWavelength.max + 1).find(
    (cellsPerWavelength) => {
      const finer = { ...scene, cellsPerWavelength };
      return gridOf(finer).cells <= SCENE_LIMITS.cells && pointError(finer) <= MAX_POINT_ERROR;
    },
  );
}

/** A dielectric has its first sharp resonance at about this many of its own wavelengths across. */
const RESONANT_WAVELENGTHS = 0.7;

/** Whether a body is large enough to trap the wave, which `pointError` cannot foresee. */
export function canResonate(scene: Scene): boolean {
  return [...scene.scatterers, ...scene.walls].some(
    (body) =>
      body.permittivity !== "conductor" &&
      body.permittivity > 1 &&
      widthOf(body) * Math.sqrt(body.permittivity) >= RESONANT_WAVELENGTHS * wavelengthOf(scene),
  );
}
