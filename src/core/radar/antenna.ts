import { ANTENNAS, type AntennaPattern } from "../scenario/antennas.ts";
import type { Scenario } from "../scenario/parameters.ts";

export const ANTENNA_KEYS = [
  "antenna",
  "beamwidthDeg",
  "arrayElements",
  "steeredElements",
] as const;
export type AntennaSettings = Pick<Scenario, (typeof ANTENNA_KEYS)[number]>;

function shapingValue(settings: AntennaSettings): number {
  const { shapedBy } = ANTENNAS[settings.antenna];
  return shapedBy === null ? 0 : settings[shapedBy];
}

/** Break points closer than this, in radians, are one. */
const SAME_ANGLE = 1e-9;

/** In beamwidths. Between these, a lone lobe is smooth enough to be taken as a sidelobe is. */
const LOBE_MARKS = [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7];

/** The antenna's own pattern, which is the field of view. A steered beam only ever lowers it. */
export function fieldOfView(settings: AntennaSettings): AntennaPattern {
  return ANTENNAS[settings.antenna].pattern(shapingValue(settings));
}

/** The ln of a steered beam's factor, where `sineGap` is sin θ − sin θ_t. */
export function lnSteeredGain(elements: number, sineGap: number): number {
  // The factor repeats every 2, so this keeps the digits of a grating lobe's peak.
  const halfPhase = (Math.PI / 2) * (sineGap - 2 * Math.round(sineGap / 2));
  if (halfPhase === 0) return 0;
  return 2 * Math.log(Math.abs(Math.sin(elements * halfPhase) / (elements * Math.sin(halfPhase))));
}

/** A line of elements cannot tell front from back, so each null has a mirror image behind. */
function steeredNulls(elements: number): number[] {
  const ahead = Array.from({ length: Math.floor(elements / 2) }, (_, index) =>
    Math.asin((2 * (index + 1)) / elements),
  );
  return [...ahead, ...ahead.map((theta) => Math.PI - theta)];
}

/** The whole pattern: the field of view, times the beam steered dead ahead. */
export function antennaPattern(settings: AntennaSettings): AntennaPattern {
  const view = fieldOfView(settings);
  const elements = settings.steeredElements;
  if (elements === 1) return view;
  const { halfAngle, beamwidth, lnGain, nulls } = view;
  const viewBreaks = () =>
    nulls?.() ?? (lnGain ? LOBE_MARKS.map((widths) => widths * beamwidth) : []);
  return {
    halfAngle,
    beamwidth: Math.min(beamwidth, 2 / elements),
    lnGain: (theta) => (lnGain?.(theta) ?? 0) + lnSteeredGain(elements, Math.sin(theta)),
    nulls: () =>
      [...viewBreaks(), ...steeredNulls(elements)]
        .filter((theta) => theta < halfAngle - SAME_ANGLE)
        .sort((one, other) => one - other)
        .filter((theta, index, all) => theta - (all[index - 1] ?? 0) > SAME_ANGLE),
  };
}

/** Whether some directions count for less than others. */
export function hasBeam({ antenna, steeredElements }: AntennaSettings): boolean {
  return antenna !== "isotropic" || steeredElements > 1;
}

/** Whether a steered beam has a second main lobe, behind the radar, that the antenna may let in. */
export function hasBackLobe(settings: AntennaSettings): boolean {
  return settings.steeredElements > 1 && fieldOfView(settings).halfAngle > Math.PI / 2;
}

export function describeAntenna(settings: AntennaSettings): string | undefined {
  const view = ANTENNAS[settings.antenna].describe?.(shapingValue(settings));
  if (settings.steeredElements === 1) return view;
  const steered = `A beam of ${settings.steeredElements} elements is steered to the target.`;
  return view ? `${view} ${steered}` : steered;
}

/** Whether G takes values between 0 and 1. */
export function isTapered(settings: AntennaSettings): boolean {
  return antennaPattern(settings).lnGain !== undefined;
}

/** θ ↦ ln G(θ), for any θ in radians from the heading. It is −∞ where the antenna is blind. */
export function lnAntennaGain(settings: AntennaSettings): (theta: number) => number {
  const { halfAngle, lnGain } = antennaPattern(settings);
  return (theta) => {
    const offAxis = Math.abs(theta - 2 * Math.PI * Math.round(theta / (2 * Math.PI)));
    if (offAxis > halfAngle) return -Infinity;
    return lnGain ? lnGain(offAxis) : 0;
  };
}

/** G is 0 further than this from the heading, in radians. */
export function antennaHalfAngle(settings: AntennaSettings): number {
  return antennaPattern(settings).halfAngle;
}

/** 0, the nulls and the half-angle, in rising order. G is smooth and positive between them. */
export function antennaBreakPoints(settings: AntennaSettings): number[] {
  const { halfAngle, nulls } = antennaPattern(settings);
  return [0, ...(nulls?.() ?? []), halfAngle];
}
