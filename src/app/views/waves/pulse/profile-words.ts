import { bodiesOf, distanceTo, type Body } from "../../../../core/fdtd/body.ts";
import { gridOf } from "../../../../core/fdtd/grid.ts";
import { wavelengthOf, type Scene } from "../../../../core/fdtd/scene.ts";
import { hankelMagnitude } from "../../../../core/math/bessel.ts";
import { toDecibels } from "../../../../core/math/units.ts";
import { formatMetres, formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import { rangeCellOf } from "../../../../core/studies/waves/live-ranges.ts";

export interface Peak {
  rangeM: number;
  widthM: number;
}

const DECADES = 4;
/** Below this share of the region's side, a width is rounding error. */
const SILENT = 1e-12;
const MAX_LISTED = 5;

/** The powers of ten between which widths up to `highestM` are drawn. */
export function decadesUnder(highestM: number): { min: number; max: number } {
  const power = Math.ceil(Math.log10(highestM));
  return { min: Number(`1e${power - DECADES}`), max: Number(`1e${power}`) };
}

/**
 * The echoes in a profile, from the highest down. They are the peaks of the power received, since
 * making up for range pushes a peak outwards. A rise into the end of the axis is no peak.
 */
export function peaksOf(
  scene: Scene,
  rangesM: readonly number[],
  widthsM: readonly number[],
): Peak[] {
  const floor = Math.max(decadesUnder(Math.max(SILENT, ...widthsM)).min, SILENT * scene.sizeM);
  const radiansPerM = (2 * Math.PI) / wavelengthOf(scene);
  const points = rangesM.map((rangeM, at) => ({ rangeM, widthM: widthsM[at] ?? 0 }));
  const powers = points.map(
    ({ rangeM, widthM }) => widthM * hankelMagnitude(radiansPerM * rangeM) ** 4,
  );
  const isPeak = (power: number, at: number) =>
    power > (powers[at - 1] ?? 0) && power >= (powers[at + 1] ?? Infinity);
  return points
    .filter(({ widthM }, at) => widthM > floor && isPeak(powers[at] ?? 0, at))
    .sort((a, b) => b.widthM - a.widthM);
}

/** The spans of range, in cells, from which a body can answer with no help from another. */
function directSpans(body: Body, centre: number): [from: number, to: number][] {
  const near = distanceTo(body, centre, centre);
  const index = body.permittivity === "conductor" ? 0 : Math.sqrt(body.permittivity);
  const [x, y] = [body.x - centre, body.y - centre];
  if (body.shape === "circle") return [[near, near + 2 * body.radius * index]];
  if (body.shape !== "wall") return [[near, near + 2 * body.radius * Math.max(Math.SQRT2, index)]];
  const ends = [-body.halfLength, body.halfLength].map((along) =>
    Math.hypot(x + along * body.cos, y + along * body.sin),
  );
  return [near, ...ends].map((from) => [from, from + 2 * body.halfThickness * index]);
}

/** The peaks at ranges from which no body answers directly. */
function bouncesAmong(scene: Scene, peaks: readonly Peak[]): Peak[] {
  const grid = gridOf(scene);
  const spans = bodiesOf(scene, grid).flatMap((body) => directSpans(body, grid.centre));
  const slack = rangeCellOf(scene) / 2 / grid.cellM;
  return peaks.filter(({ rangeM }) => {
    const cells = rangeM / grid.cellM;
    return spans.every(([from, to]) => cells < from - slack || cells > to + slack);
  });
}

export function targetRangeOf({ target }: Scene): number | undefined {
  return target ? Math.hypot(...target) : undefined;
}

function listPlaces(peaks: readonly Peak[]): string {
  const rangesM = peaks.map(({ rangeM }) => rangeM).sort((a, b) => a - b);
  return new Intl.ListFormat("en-GB").format(rangesM.map(formatMetres));
}

function countEchoes(peaks: readonly Peak[]): string {
  if (peaks.length === 0) return "No echo peaks within these ranges.";
  if (peaks.length === 1) return `The radar hears one echo, at ${listPlaces(peaks)}.`;
  const which = peaks.length > MAX_LISTED ? "the strongest at" : "at";
  return `The radar tells ${peaks.length} echoes apart, ${which} ${listPlaces(peaks.slice(0, MAX_LISTED))}.`;
}

function explainBounces(bounces: readonly Peak[]): string {
  if (bounces.length === 0) return "";
  const where = bounces.length > MAX_LISTED ? `${bounces.length} of them` : listPlaces(bounces);
  return `No body faces the radar at ${where}: there the wave has bounced more than once, or lingered in or around a body.`;
}

/** Compensation multiplies a Gaussian cell by r², which moves its top out by about Δr² / πr. */
function explainDrift([strongest]: readonly Peak[], cellM: number): string {
  if (!strongest || cellM ** 2 / (Math.PI * strongest.rangeM) < strongest.rangeM / 10) return "";
  return "The curve makes up for range, so its top lies beyond the echo.";
}

function describeCell(scene: Scene, peaks: readonly Peak[]): string {
  const cellM = rangeCellOf(scene);
  const depth = `A range cell is ${formatMetres(cellM)} deep`;
  const targetM = targetRangeOf(scene);
  if (targetM === undefined || peaks.length === 0) return `${depth}.`;
  const inCell = peaks.filter(({ rangeM }) => Math.abs(rangeM - targetM) <= cellM / 2).length;
  return `${depth}, and the target's holds ${inCell || "none"} of the peaks.`;
}

export function describeProfile(scene: Scene, peaks: readonly Peak[]): string {
  const sentences = [
    countEchoes(peaks),
    explainBounces(bouncesAmong(scene, peaks)),
    explainDrift(peaks, rangeCellOf(scene)),
    describeCell(scene, peaks),
  ];
  return sentences.filter(Boolean).join(" ");
}

export function describeError(solved: Peak, exact: Peak): string {
  const errorDb = toDecibels(solved.widthM / exact.widthM);
  const lateM = solved.rangeM - exact.rangeM;
  const level = `${formatNumber(Math.abs(errorDb), 2)} dB ${errorDb < 0 ? "under" : "over"}`;
  const place =
    lateM === 0
      ? "at the same range"
      : `about ${formatQuantity(Math.abs(lateM), "m", 1)} ${lateM > 0 ? "farther" : "nearer"}`;
  return `The peak is ${level} the exact series', and ${place}.`;
}
