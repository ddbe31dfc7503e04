import { ANTENNAS, type AntennaPattern } from "../scenario/antennas.ts";
import type { Scenario } from "../scenario/parameters.ts";

export const ANTENNA_KEYS = ["antenna", "beamwidthDeg", "arrayElements"] as const;
export type AntennaSettings = Pick<Scenario, (typeof ANTENNA_KEYS)[number]>;

function shapingValue(settings: AntennaSettings): number {
  const { shapedBy } = ANTENNAS[settings.antenna];
  return shapedBy === null ? 0 : settings[shapedBy];
}

export function antennaPattern(settings: AntennaSettings): AntennaPattern {
  return ANTENNAS[settings.antenna].pattern(shapingValue(settings));
}

export function describeAntenna(settings: AntennaSettings): string | undefined {
  return ANTENNAS[settings.antenna].describe?.(shapingValue(settings));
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
