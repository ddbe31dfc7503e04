import { fresnelAuxiliary } from "../math/fresnel.ts";
import { memoise } from "../math/memoise.ts";
import { targetDistanceM } from "../radar/mount.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** A scatterer blocks only while its edge is within this many Fresnel radii of the path. */
export const FRESNEL_REACH = 6;

/** All that sets where a scatterer can block the target's path. */
export type BlockedPath = Pick<
  Scenario,
  | "clutterWidthM"
  | "clutterHeightM"
  | "farFieldM"
  | "targetRangeM"
  | "radarHeightM"
  | "targetHeightM"
>;

/** A scatterer as an opaque strip, `alongM` along a path of ground length `pathM` and `besideM` off it. */
export interface Strip {
  widthM: number;
  alongM: number;
  besideM: number;
  pathM: number;
  wavelengthM: number;
  /** Δr. */
  cellM: number;
}

/** The ground distances between which a scatterer can block the target's path. Null if none can. */
export function blockedStretch(scenario: BlockedPath): [fromM: number, toM: number] | null {
  const { clutterWidthM, clutterHeightM, radarHeightM, targetHeightM } = scenario;
  if (clutterWidthM === 0) return null;
  const pathM = targetDistanceM(scenario);
  let fromM = scenario.farFieldM;
  let toM = pathM - clutterWidthM;
  if (clutterHeightM !== null && clutterHeightM < Math.max(radarHeightM, targetHeightM)) {
    if (clutterHeightM < Math.min(radarHeightM, targetHeightM)) return null;
    const crossingM = pathM * ((clutterHeightM - radarHeightM) / (targetHeightM - radarHeightM));
    if (radarHeightM > targetHeightM) fromM = Math.max(fromM, crossingM);
    else toM = Math.min(toM, crossingM);
  }
  return fromM < toM ? [fromM, toM] : null;
}

/** Whether any scatterer can shadow the target. Shadows are ours: the paper's points cast none. */
export function castsShadows(
  scenario: BlockedPath & Pick<Scenario, "clutterDensityPerM2">,
): boolean {
  return scenario.clutterDensityPerM2 > 0 && blockedStretch(scenario) !== null;
}

/** F = √(λ s (d − s) / d). */
export function fresnelRadiusM(alongM: number, pathM: number, wavelengthM: number): number {
  return Math.sqrt((wavelengthM * alongM * (pathM - alongM)) / pathM);
}

/** K(v), the wave round one edge. `lateness` is λ / (8 Δr), which drops what misses the range cell. */
function edgeWave(v: number, lateness: number): { real: number; imaginary: number } {
  const { f, g } = fresnelAuxiliary(Math.abs(v));
  const size = Math.SQRT1_2 * Math.exp((-Math.PI / 2) * (lateness * v * v) ** 2);
  const phase = (Math.PI / 2) * (v * v - 0.5);
  const cosine = size * Math.cos(phase);
  const sine = size * Math.sin(phase);
  const real = g * cosine - f * sine;
  const imaginary = g * sine + f * cosine;
  return { real: v < 0 ? 1 - real : real, imaginary: v < 0 ? -imaginary : imaginary };
}

/** |t|⁴, the two-way power gain past one strip. The caller decides whether it blocks at all. */
export function stripGain({ widthM, alongM, besideM, pathM, wavelengthM, cellM }: Strip): number {
  const perMetre = Math.SQRT2 / fresnelRadiusM(alongM, pathM, wavelengthM);
  const lateness = wavelengthM / (8 * cellM);
  const left = edgeWave(perMetre * (widthM / 2 + besideM), lateness);
  const right = edgeWave(perMetre * (widthM / 2 - besideM), lateness);
  const oneWay = (left.real + right.real) ** 2 + (left.imaginary + right.imaginary) ** 2;
  return oneWay * oneWay;
}

/** Straight lines between these nodes miss K by 4e-5 at most. */
const EDGE_TABLE = { end: 32, stepsPerUnit: 512 };

/** K(v) from 0 up, its real and imaginary parts side by side. */
const edgeTable = memoise((lateness: number) => {
  const nodes = EDGE_TABLE.end * EDGE_TABLE.stepsPerUnit + 1;
  const table = new Float64Array(2 * nodes);
  for (let node = 0; node < nodes; node++) {
    const { real, imaginary } = edgeWave(node / EDGE_TABLE.stepsPerUnit, lateness);
    table[2 * node] = real;
    table[2 * node + 1] = imaginary;
  }
  return table;
}, 2);

/** `stripGain` from a table of K, for the millions of strips of a map. They share λ and Δr. */
export function quickStripGain(wavelengthM: number, cellM: number): typeof stripGain {
  const table = edgeTable(wavelengthM / (8 * cellM));
  const { end, stepsPerUnit } = EDGE_TABLE;
  const part = (at: number, share: number) => table[at]! + share * (table[at + 2]! - table[at]!);
  return (strip) => {
    const { widthM, alongM, pathM } = strip;
    const besideM = Math.abs(strip.besideM);
    const perMetre = (stepsPerUnit * Math.SQRT2) / fresnelRadiusM(alongM, pathM, wavelengthM);
    const far = perMetre * (widthM / 2 + besideM);
    if (!(far < end * stepsPerUnit)) return stripGain(strip);
    const near = perMetre * Math.abs(widthM / 2 - besideM);
    const farNode = far | 0;
    const nearNode = near | 0;
    let real = part(2 * nearNode, near - nearNode);
    let imaginary = part(2 * nearNode + 1, near - nearNode);
    if (besideM > widthM / 2) {
      real = 1 - real;
      imaginary = -imaginary;
    }
    real += part(2 * farNode, far - farNode);
    imaginary += part(2 * farNode + 1, far - farNode);
    const oneWay = real * real + imaginary * imaginary;
    return oneWay * oneWay;
  };
}
