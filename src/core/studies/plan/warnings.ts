import { mean } from "d3-array";
import type { Warning } from "../../errors.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { heightGapM, slantRangeM } from "../../radar/mount.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { shadowWarnings } from "../coverage/shadow-warnings.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { detectorWarnings } from "../detection/detection-warnings.ts";
import { widthOf } from "../site/shadows.ts";
import { isSimulatedCoverage } from "./coverage-receiver.ts";
import { poissonOf, type PlanRequest } from "./request.ts";
import { zoneSamples } from "./zone-samples.ts";

export const VALUE_UNKNOWN: Warning = {
  code: "too-costly",
  message:
    "Some places have no value: their clutter is too crowded to simulate, or the fixed threshold " +
    "cannot be placed in it. A Swerling 1 target with a clutter map, and echoes that add as powers, always has one.",
};

const SAMPLED: Warning = {
  code: "coarse-simulation",
  message:
    "This mix of target and clutter is simulated, so the map, and the values behind the covered " +
    "share, are good to about 3 percentage points.",
};

/** Radars closer than this see the same fades and the same clutter. */
export const MIN_SEPARATION_M = 1;

const CLOSE_RADARS: Warning = {
  code: "radars-close",
  message:
    `Some radars stand within ${formatQuantity(MIN_SEPARATION_M, "m")} of each other. They are counted as ` +
    "independent, which they are not, so coverage may be lower where their beams overlap.",
};

const OUTSIDE_WINDOW: Warning = {
  code: "cell-outside-window",
  message:
    "Part of the zone, or a place, lies outside the surveyed window. " +
    "Scatterers that the survey lacks are not counted, so coverage may be lower.",
};

/** Enough to find a typical range, and any sizeable part of the zone that was not surveyed. */
const PROBES = 64;

function watchedPlaces({ plan }: PlanRequest): (readonly [number, number])[] {
  if (!plan.zone) return [...plan.places];
  const { x, y } = zoneSamples(plan.zone, PROBES);
  return [...plan.places, ...Array.from(x, (_, at) => [x[at]!, y[at]!] as const)];
}

/** A plan has no one target, so the model is checked at the mean range from a place to its nearest radar. */
function atTypicalRange(request: PlanRequest): Scenario {
  const { scenario, plan } = request;
  const nearestM = ([x, y]: readonly [number, number]) =>
    Math.min(...plan.radars.map((radar) => Math.hypot(x - radar.x, y - radar.y)));
  const groundM = mean(watchedPlaces(request), nearestM) ?? Infinity;
  const rangeM =
    groundM < Infinity ? slantRangeM(groundM, heightGapM(scenario)) : scenario.targetRangeM;
  const targetRangeM = Math.max(
    scenario.farFieldM,
    Math.min(rangeM, scenario.maxRangeM ?? Infinity),
  );
  return { ...poissonOf(request), targetRangeM };
}

/** Where a plan's figures are in doubt. */
export function planWarnings(request: PlanRequest): Warning[] {
  const { scenario, survey, window, plan } = request;
  const typical = atTypicalRange(request);
  const warnings = validityWarnings({ ...typical, clutterDensityPerM2: 0 }).filter(
    ({ code }) => code !== "cell-inside-far-field",
  );
  if (survey && survey.x.length > 0) {
    const clutterWidthM = mean(survey.x, (_, point) => widthOf(survey, point, scenario))!;
    // On a site, the target and the clutter do share their shadows.
    const ofShadows = shadowWarnings({ ...typical, clutterWidthM });
    warnings.push(...ofShadows.filter(({ code }) => code !== "shadows-shared"));
    if (scenario.metric === "pd") warnings.push(...detectorWarnings(typical, null));
    if (isSimulatedCoverage(scenario)) warnings.push(SAMPLED);
  }
  if (survey && window) {
    const [x0, y0, x1, y1] = window;
    const isOutside = ([x, y]: readonly [number, number]) => x < x0 || x > x1 || y < y0 || y > y1;
    if (watchedPlaces(request).some(isOutside)) warnings.push(OUTSIDE_WINDOW);
  }
  const areClose = plan.radars.some((one, at) =>
    plan.radars
      .slice(0, at)
      .some(({ x, y }) => Math.hypot(x - one.x, y - one.y) < MIN_SEPARATION_M),
  );
  return areClose ? [...warnings, CLOSE_RADARS] : warnings;
}
