import { toDecibels } from "../../../core/math/decibels.ts";
import { HOLE_RADIUS_M, RINGS_M } from "../../../core/studies/experiment/paper-setup.ts";
import {
  freeSpacePathGain,
  mean,
  type RingGain,
} from "../../../core/studies/waves/path-gain-fit.ts";
import { REFERENCE_PEN, seriesPen } from "../../ui/chart/pens.ts";
import type { ChartData, ChartDot, ChartLine, ChartPoint } from "../../ui/chart/types.ts";

const CLUTTER_PEN = { colour: "var(--color-clutter)" };

/** H ∝ r^(−2q) in decibels, through the given point. */
function powerLaw(exponent: number, [anchorM, anchorDb]: ChartDot): ChartPoint[] {
  return RINGS_M.map((rangeM) => [rangeM, anchorDb - 2 * exponent * toDecibels(rangeM / anchorM)]);
}

const FREE_SPACE_START: ChartDot = [HOLE_RADIUS_M, toDecibels(freeSpacePathGain(HOLE_RADIUS_M))];

const REFERENCES: ChartLine[] = [
  { name: "Free space, q = 1", pen: seriesPen(0), points: powerLaw(1, FREE_SPACE_START) },
  { name: "q = 2", pen: REFERENCE_PEN, points: powerLaw(2, FREE_SPACE_START) },
];

/** A least-squares line passes through the centre of its points, here on log-log axes. */
function centreOf(dots: readonly ChartDot[]): ChartDot {
  const logRange = mean(dots.map(([rangeM]) => Math.log(rangeM)));
  return [Math.exp(logRange), mean(dots.map(([, levelDb]) => levelDb))];
}

/** The rings' H(r) and the power law fitted to them, beside two laws to compare them with. */
export function pathGainData(rings: readonly RingGain[], exponent: number | null): ChartData {
  const points = rings
    .filter(({ pathGain }) => pathGain > 0)
    .map(({ rangeM, pathGain }): ChartDot => [rangeM, toDecibels(pathGain)]);
  const fit = exponent === null ? [] : powerLaw(exponent, centreOf(points));
  return {
    lines: [...REFERENCES, { name: "Fit", pen: { ...CLUTTER_PEN, dash: "2 3.5" }, points: fit }],
    dots: [{ name: "This draw", pen: CLUTTER_PEN, points }],
  };
}
