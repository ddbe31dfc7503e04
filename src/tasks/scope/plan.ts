import { shadowSampler } from "../../core/clutter/shadow-sampler.ts";
import { clamp, type Span } from "../../core/math/spacing.ts";
import { heightGapM } from "../../core/radar/mount.ts";
import { rangeCellWidthM } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { powerOfTwoFrom } from "./pulses.ts";
import { cyclesPerMps, targetSpectrum } from "./spectra.ts";

const MAX_RANGES = 128;
const USUAL_RANGES = 48;
const MIN_RANGES = 8;

/** Shorter transforms are padded to this, which draws their peaks smoothly. */
const MIN_BINS = 128;
const MAX_ROWS = 256;

/** With no speeds to show, the rows are this many of the latest frames. */
export const HISTORY_ROWS = 64;

/** Ranges × looks × bins in a frame. Past the first, ranges are dropped; past the second, the picture. */
const USUAL_SAMPLES = 2 ** 19;
export const MAX_FRAME_SAMPLES = 2 ** 22;

/** The blockers of one path are drawn without a pause: about 10 ms of work. */
const MAX_PATH_BLOCKERS = 1e5;

/** On each side of the cell under test. */
export const GUARD_CELLS = 1;

/** Which range cells and Doppler bins the picture holds. Both are counted from the target's. */
export interface Plan {
  firstCell: number;
  ranges: number;
  /** The transform's length, or 1 where the pulses measure no speed. */
  bins: number;
  firstBin: number;
  /** A row shows the strongest of this many bins. */
  binsPerRow: number;
  rows: number;
  rangeM: Span;
  speedMps: Span | null;
}

export const nearestRangeM = (scenario: Scenario) =>
  Math.max(scenario.farFieldM, heightGapM(scenario));

function speedRows(scenario: Scenario) {
  if (scenario.pulses <= 2)
    return { bins: 1, firstBin: 0, binsPerRow: 1, rows: HISTORY_ROWS, speedMps: null };
  const bins = powerOfTwoFrom(Math.max(MIN_BINS, scenario.pulses));
  const targetBin = targetSpectrum(scenario).centre * bins;
  // A long transform is cropped about zero speed, so that a slow target stands clear of it.
  const shown = powerOfTwoFrom(clamp(3 * Math.abs(targetBin), MIN_BINS, bins));
  const rows = Math.min(shown, MAX_ROWS);
  const firstBin = clamp(-Math.round(targetBin) - shown / 2, 1 - shown, 0);
  const speedAt = (bin: number) => (targetBin + bin - 0.5) / bins / cyclesPerMps(scenario);
  const speedMps: Span = {
    min: speedAt(firstBin),
    max: speedAt(firstBin + shown),
    scale: "linear",
  };
  return { bins, firstBin, binsPerRow: shown / rows, rows, speedMps };
}

/** The picture's extent, or why there can be none. */
export function planScreen(
  scenario: Scenario,
): Plan | "no-ranges" | "too-costly" | "too-many-blockers" {
  const { targetRangeM, looks, pulses, detector, cfarCells } = scenario;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  const nearest = Math.ceil((nearestRangeM(scenario) - targetRangeM) / widthM);
  const farthest = Math.floor(((scenario.maxRangeM ?? Infinity) - targetRangeM) / widthM);
  if (farthest < nearest) return "no-ranges";

  const speeds = speedRows(scenario);
  const samplesPerRange = looks * Math.max(pulses, speeds.bins);
  const isCfar = detector === "caCfar" || detector === "osCfar";
  const fewest = Math.max(MIN_RANGES, isCfar ? cfarCells + 1 + 2 * GUARD_CELLS : 0);
  const wanted = clamp(Math.ceil((2 * targetRangeM) / widthM), USUAL_RANGES, MAX_RANGES);
  const afforded = Math.min(wanted, Math.floor(USUAL_SAMPLES / samplesPerRange));
  const ranges = Math.min(Math.max(fewest, afforded), farthest - nearest + 1);
  if (ranges * samplesPerRange > MAX_FRAME_SAMPLES) return "too-costly";

  const firstCell = clamp(-Math.floor(ranges / 2), nearest, farthest - ranges + 1);
  const edgeAt = (cell: number) => targetRangeM + (cell - 0.5) * widthM;
  const rangeM: Span = { min: edgeAt(firstCell), max: edgeAt(firstCell + ranges), scale: "linear" };
  const longest = shadowSampler({ ...scenario, targetRangeM: rangeM.max });
  if (longest && longest.meanPoints > MAX_PATH_BLOCKERS) return "too-many-blockers";
  return { ...speeds, firstCell, ranges, rangeM };
}
