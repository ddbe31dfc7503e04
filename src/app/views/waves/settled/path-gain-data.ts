import { toDecibels } from "../../../../core/math/units.ts";
import { mean } from "../../../../core/math/statistics.ts";
import { DEFAULT_SCENE, type Scene } from "../../../../core/fdtd/scene.ts";
import { HOLE_RADIUS_M, RINGS_M } from "../../../../core/studies/figures/hybrid/paper-setup.ts";
import {
  freeSpacePathGain,
  isReached,
  type RingGain,
} from "../../../../core/studies/waves/path-gain-fit.ts";
import { REFERENCE_PEN, seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartData, ChartDot, ChartLine, ChartPoint } from "../../../plot/chart/types.ts";

const CLUTTER_PEN = { colour: "var(--color-clutter)" };

type Region = Pick<Scene, "sizeM" | "carrierHz">;

/** The paper's rings, in proportion to the region. */
export function ringsFor({ sizeM }: Region): number[] {
  return RINGS_M.map((rangeM) => rangeM * (sizeM / DEFAULT_SCENE.sizeM));
}

/** H ∝ r^(−2q) in decibels, through the given point. */
function powerLaw(region: Region, exponent: number, [anchorM, anchorDb]: ChartDot): ChartPoint[] {
  return ringsFor(region).map((rangeM) => [
    rangeM,
    anchorDb - 2 * exponent * toDecibels(rangeM / anchorM),
  ]);
}

function references(region: Region): ChartLine[] {
  const [startM = HOLE_RADIUS_M] = ringsFor(region);
  const start: ChartDot = [startM, toDecibels(freeSpacePathGain(startM, region.carrierHz))];
  return [
    { name: "Free space, q = 1", pen: seriesPen(0), points: powerLaw(region, 1, start) },
    { name: "q = 2", pen: REFERENCE_PEN, points: powerLaw(region, 2, start) },
  ];
}

/** A least-squares line passes through the centre of its points, here on log-log axes. */
function centreOf(dots: readonly ChartDot[]): ChartDot {
  const logRange = mean(dots.map(([rangeM]) => Math.log(rangeM)));
  return [Math.exp(logRange), mean(dots.map(([, levelDb]) => levelDb))];
}

/** The rings' H(r) and the power law fitted to them, beside two laws to compare them with. */
export function pathGainData(
  rings: readonly RingGain[],
  exponent: number | null,
  region: Region = DEFAULT_SCENE,
): ChartData {
  const points = rings
    .filter((ring) => isReached(ring, region.carrierHz))
    .map(({ rangeM, pathGain }): ChartDot => [rangeM, toDecibels(pathGain)]);
  const fit = exponent === null ? [] : powerLaw(region, exponent, centreOf(points));
  return {
    lines: [
      ...references(region),
      { name: "Fit", pen: { ...CLUTTER_PEN, dash: "2 3.5" }, points: fit },
    ],
    dots: [{ name: "This scene", pen: CLUTTER_PEN, points }],
  };
}
