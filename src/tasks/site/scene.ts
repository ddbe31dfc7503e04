import { gridOf } from "../../core/fdtd/grid.ts";
import { DEFAULT_SCENE, type Scatterer, type Scene } from "../../core/fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../core/math/units.ts";
import { clamp, toDigits } from "../../core/math/spacing.ts";
import { targetDistanceM } from "../../core/radar/mount.ts";
import { conductorRadiusM } from "../../core/scattering/conductor-radius.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { headingRadians, type SiteRequest } from "../../core/studies/site/request.ts";

/** The region's side over the target's range, which leaves some clutter behind the target. */
const SIDE_PER_RANGE = 2.4;

/** Sides for which the solver accepts a carrier that gives `WAVELENGTHS_ACROSS`. */
const SIDES_M = { min: 0.01, max: 2e5 };

/** With more the live field is slow, and with fewer there is little to see. */
const WAVELENGTHS_ACROSS = { min: 20, max: 85 };

const MAX_BODIES = 400;

/** Any disc this many cells in radius covers the centre of a cell. */
const THINNEST_CELLS = 0.75;
const THICKEST_PER_SIDE = 1 / 25;

export interface SiteScene {
  scene: Scene;
  /** What the scene shows, and what was changed or left out to make it. */
  note: string;
}

interface NearPoint {
  x: number;
  y: number;
  rangeM: number;
  rcsM2: number;
}

function regionFor(scenario: Scenario): Scene {
  const { carrierHz } = scenario;
  // The wave lab is flat. A target with no distance along the ground keeps its range.
  const targetRangeM = targetDistanceM(scenario) || scenario.targetRangeM;
  const sizeM = toDigits(clamp(SIDE_PER_RANGE * targetRangeM, SIDES_M.min, SIDES_M.max), 2);
  const carrierFor = (wavelengths: number) => toDigits((wavelengths * SPEED_OF_LIGHT) / sizeM, 2);
  const { min, max } = WAVELENGTHS_ACROSS;
  return {
    ...DEFAULT_SCENE,
    sizeM,
    carrierHz: clamp(carrierHz, carrierFor(min), carrierFor(max)),
    target: targetRangeM < sizeM / 2 ? [targetRangeM, 0] : null,
  };
}

/** The points inside a square around the radar, turned so that it looks along +x. Nearest first. */
function pointsWithin({ survey, radar, scenario }: SiteRequest, edgeM: number): NearPoint[] {
  const heading = headingRadians(radar);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const points: NearPoint[] = [];
  for (let point = 0; point < survey.x.length; point++) {
    const [dx, dy] = [survey.x[point]! - radar.x, survey.y[point]! - radar.y];
    const [x, y] = [dx * cos + dy * sin, dy * cos - dx * sin];
    if (Math.max(Math.abs(x), Math.abs(y)) > edgeM) continue;
    const own = survey.rcsM2?.[point] ?? NaN;
    const rcsM2 = Number.isNaN(own) ? scenario.clutterRcsM2 : own;
    points.push({ x, y, rangeM: Math.hypot(dx, dy), rcsM2 });
  }
  return points.sort((a, b) => a.rangeM - b.rangeM);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The radar's surroundings for the wave lab, with the radar at the source and looking along +x. */
export function siteScene(request: SiteRequest): SiteScene {
  const { survey, scenario } = request;
  const region = regionFor(scenario);
  const { cellM } = gridOf(region);
  const thinnestM = THINNEST_CELLS * cellM;

  const inRegion = pointsWithin(request, region.sizeM / 2 - 2 * thinnestM);
  const nearestM = Math.max(scenario.farFieldM, 4 * cellM);
  const usable = inRegion.filter(({ rangeM, rcsM2 }) => rangeM >= nearestM && rcsM2 > 0);
  let resized = 0;
  const scatterers = usable.slice(0, MAX_BODIES).map(({ x, y, rangeM, rcsM2 }): Scatterer => {
    const toEdgeM = region.sizeM / 2 - Math.max(Math.abs(x), Math.abs(y));
    const thickestM = Math.min(THICKEST_PER_SIDE * region.sizeM, rangeM / 2, 0.9 * toEdgeM);
    const wantedM = conductorRadiusM(rcsM2, region.carrierHz);
    const radiusM = clamp(wantedM, thinnestM, thickestM);
    if (radiusM !== wantedM) resized++;
    const body = { x: toDigits(x, 6), y: toDigits(y, 6), radiusM: toDigits(radiusM, 3) };
    return { ...body, shape: "circle", permittivity: "conductor" };
  });

  const leftOut = [
    [survey.x.length - inRegion.length, "outside the region"],
    [inRegion.length - usable.length, "too near the radar or with no echo"],
    [usable.length - scatterers.length, `beyond the nearest ${MAX_BODIES}`],
  ] as const;
  const omissions = leftOut
    .filter(([count]) => count > 0)
    .map(([count, reason]) => `${counted(count, "point")} ${reason}`);
  const sentences = [
    `The ${formatQuantity(region.sizeM, "m")} square around the radar, which looks to the right, ` +
      `with ${counted(scatterers.length, "point")} drawn as metal cylinders sized by RCS.`,
    omissions.length > 0 && `Left out: ${omissions.join("; ")}.`,
    resized > 0 && `To fit the grid, we resized ${counted(resized, "cylinder")}.`,
    region.carrierHz !== scenario.carrierHz &&
      `The carrier is ${formatQuantity(region.carrierHz, "Hz")} in place of ` +
        `${formatQuantity(scenario.carrierHz, "Hz")}, so that the waves can be followed live.`,
  ];
  return { scene: { ...region, scatterers }, note: sentences.filter(Boolean).join(" ") };
}
