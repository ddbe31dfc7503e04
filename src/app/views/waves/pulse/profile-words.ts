import type { Scene } from "../../../../core/fdtd/scene.ts";
import { toDecibels } from "../../../../core/math/units.ts";
import { formatMetres, formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import { rangeCellOf } from "../../../../core/studies/waves/live-ranges.ts";

export interface Peak {
  rangeM: number;
  widthM: number;
}

/** A peak this far under the highest, 13 dB, is not counted as an echo. */
const FAINT = 0.05;
/** Below this share of the region's side, a width is rounding error. */
const SILENT = 1e-12;
const MAX_LISTED = 4;

/** The profile's peaks, from the highest down. */
export function peaksOf(rangesM: readonly number[], widthsM: readonly number[]): Peak[] {
  const floor = Math.max(FAINT * Math.max(...widthsM), SILENT * Math.max(...rangesM));
  return rangesM
    .map((rangeM, at) => ({ rangeM, widthM: widthsM[at] ?? 0 }))
    .filter(
      ({ widthM }, at) =>
        widthM > floor && widthM > (widthsM[at - 1] ?? 0) && widthM >= (widthsM[at + 1] ?? 0),
    )
    .sort((a, b) => b.widthM - a.widthM);
}

export function targetRangeOf({ target }: Scene): number | undefined {
  return target ? Math.hypot(...target) : undefined;
}

function countEchoes(peaks: readonly Peak[]): string {
  const places = peaks
    .map(({ rangeM }) => rangeM)
    .sort((a, b) => a - b)
    .map(formatMetres);
  if (places.length === 0) return "No echo comes home";
  if (places.length > MAX_LISTED) return `The radar tells ${places.length} strong echoes apart`;
  const list = new Intl.ListFormat("en-GB").format(places);
  return places.length === 1
    ? `The radar hears one strong echo, at ${list}`
    : `The radar tells ${places.length} strong echoes apart, at ${list}`;
}

export function describeProfile(scene: Scene, peaks: readonly Peak[]): string {
  const cellM = rangeCellOf(scene);
  const heard = `${countEchoes(peaks)}. A range cell is ${formatMetres(cellM)} deep`;
  const targetM = targetRangeOf(scene);
  if (targetM === undefined || peaks.length === 0) return `${heard}.`;
  const inCell = peaks.filter(({ rangeM }) => Math.abs(rangeM - targetM) <= cellM / 2).length;
  return `${heard}, and the target's holds ${inCell || "none"} of the peaks.`;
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
