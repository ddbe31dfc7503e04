import {
  blockedStretch,
  FRESNEL_REACH,
  quickStripGain,
  stripGain,
} from "../../clutter/blockers.ts";
import { heightGapM, slantRangeM } from "../../radar/mount.ts";
import { wavelengthM as wavelengthAt } from "../../radar/path-gain.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Survey } from "../../survey/survey.ts";
import { bearingIndex } from "./bearing-index.ts";

/** The two-way power gain of the path to a place, which is given from the radar's foot. */
export type PathFactor = (dx: number, dy: number) => number;

/** A point's own width, or else the scenario's. */
export function widthOf({ widthM }: Survey, point: number, scenario: Scenario): number {
  const own = widthM?.[point] ?? NaN;
  return Number.isNaN(own) ? scenario.clutterWidthM : own;
}

/** The points that can block a path no longer than `farthestM`, nearest first. */
function blockersAround(
  survey: Survey,
  scenario: Scenario,
  radar: { x: number; y: number },
  farthestM: number,
) {
  const fringeM = FRESNEL_REACH * Math.sqrt(wavelengthAt(scenario.carrierHz) * farthestM);
  const blockers = [];
  for (let point = 0; point < survey.x.length; point++) {
    const widthM = widthOf(survey, point, scenario);
    if (widthM === 0) continue;
    const [dx, dy] = [survey.x[point]! - radar.x, survey.y[point]! - radar.y];
    const groundM = Math.sqrt(dx * dx + dy * dy);
    if (groundM >= scenario.farFieldM && groundM <= farthestM + fringeM)
      blockers.push({ dx, dy, groundM, widthM });
  }
  return blockers.sort((a, b) => a.groundM - b.groundM);
}

/** g = Π |t|⁴ over the survey's points in a path's way, for paths up to `farthestM` on the ground. */
export function shadowsAround(
  survey: Survey,
  scenario: Scenario,
  radar: { x: number; y: number },
  farthestM: number,
  { isQuick = false } = {},
): PathFactor {
  const blockers = blockersAround(survey, scenario, radar, farthestM);
  if (blockers.length === 0) return () => 1;
  const wavelengthM = wavelengthAt(scenario.carrierHz);
  const cellM = rangeCellWidthM(scenario.bandwidthHz);
  const gapM = heightGapM(scenario);
  const gainPast = isQuick ? quickStripGain(wavelengthM, cellM) : stripGain;
  // One flat array and one strip, since a map runs through them millions of times.
  const packed = new Float64Array(
    blockers.flatMap(({ groundM, dx, dy, widthM }) => [groundM, dx, dy, widthM]),
  );
  const strip = { widthM: NaN, alongM: NaN, besideM: NaN, pathM: NaN, wavelengthM, cellM };
  const along = bearingIndex({
    bearings: blockers.map(({ dx, dy }) => Math.atan2(dy, dx)),
    // F² is less than λ s on any path, and s is at most the point's distance.
    halfAngles: blockers.map(({ groundM, widthM }) => {
      const besideM = widthM / 2 + FRESNEL_REACH * Math.sqrt(wavelengthM * groundM);
      return Math.asin(Math.min(1, besideM / groundM));
    }),
  });
  const { clutterHeightM, farFieldM, radarHeightM, targetHeightM } = scenario;
  // Each point's own width ends the stretch, so it is found here for the thinnest there can be.
  const clutterWidthM = Number.MIN_VALUE;
  const path = {
    clutterWidthM,
    clutterHeightM,
    farFieldM,
    radarHeightM,
    targetHeightM,
    targetRangeM: 0,
  };

  return (dx, dy) => {
    const pathM = Math.sqrt(dx * dx + dy * dy);
    path.targetRangeM = slantRangeM(pathM, gapM);
    const stretch = blockedStretch(path);
    if (!stretch) return 1;
    const [fromM, toM] = stretch;
    const [cosine, sine] = [dx / pathM, dy / pathM];
    const lastM = pathM + (FRESNEL_REACH * Math.sqrt(wavelengthM * pathM)) / 2;
    const fringe = (FRESNEL_REACH ** 2 * wavelengthM) / pathM;
    const candidates = along(Math.atan2(dy, dx));
    strip.pathM = pathM;
    let gain = 1;
    for (const candidate of candidates) {
      const blocker = 4 * candidate;
      if (packed[blocker]! > lastM) break;
      const x = packed[blocker + 1]!;
      const y = packed[blocker + 2]!;
      const widthM = packed[blocker + 3]!;
      const alongM = x * cosine + y * sine;
      if (alongM < fromM || alongM > toM || alongM >= pathM - widthM) continue;
      const besideM = Math.abs(y * cosine - x * sine);
      const clearM = besideM - widthM / 2;
      if (clearM > 0 && clearM * clearM > fringe * alongM * (pathM - alongM)) continue;
      strip.widthM = widthM;
      strip.alongM = alongM;
      strip.besideM = besideM;
      gain *= gainPast(strip);
    }
    return gain;
  };
}
