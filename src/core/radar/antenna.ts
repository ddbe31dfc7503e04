import type { Scenario } from "../scenario/parameters.ts";

export type AntennaSettings = Pick<Scenario, "antenna" | "beamwidthDeg" | "arrayElements">;

/** A two-way pattern, even in θ, with G(0) = 1. */
export interface AntennaPattern {
  /** Equal for equal patterns, so that it can key a cache. */
  id: string;
  /** G is 0 further than this from the heading, in radians. */
  halfAngle: number;
  /** ln G, for θ from 0 to the half-angle. Absent where G is 1 throughout. */
  lnGain?: (theta: number) => number;
  /** The angles between 0 and the half-angle at which G is 0, in rising order. */
  nulls?: () => number[];
}

const RADIANS_PER_DEGREE = Math.PI / 180;

const PATTERNS: Record<Scenario["antenna"], (settings: AntennaSettings) => AntennaPattern> = {
  isotropic: () => ({ id: "isotropic", halfAngle: Math.PI }),

  sector: ({ beamwidthDeg }) => ({
    id: `sector ${beamwidthDeg}`,
    halfAngle: (beamwidthDeg * RADIANS_PER_DEGREE) / 2,
  }),

  gaussian: ({ beamwidthDeg }) => ({
    id: `gaussian ${beamwidthDeg}`,
    halfAngle: Math.PI,
    lnGain: (theta) => -8 * Math.LN2 * (theta / (beamwidthDeg * RADIANS_PER_DEGREE)) ** 2,
  }),

  array: ({ arrayElements }) => ({
    id: `array ${arrayElements}`,
    halfAngle: Math.PI / 2,
    lnGain: (theta) => {
      const halfPhase = (Math.PI / 2) * Math.sin(theta);
      if (halfPhase === 0) return 0;
      const field = Math.sin(arrayElements * halfPhase) / (arrayElements * Math.sin(halfPhase));
      return 4 * Math.log(Math.abs(field));
    },
    nulls: () =>
      Array.from({ length: Math.ceil(arrayElements / 2) - 1 }, (_, index) =>
        Math.asin((2 * (index + 1)) / arrayElements),
      ),
  }),
};

export function antennaPattern(settings: AntennaSettings): AntennaPattern {
  return PATTERNS[settings.antenna](settings);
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
