import { toRadians } from "../math/units.ts";
import { formatQuantity } from "../quantity/format.ts";

/** A two-way pattern, even in θ, with G(0) = 1. Angles are in radians from the heading. */
export interface AntennaPattern {
  /** G is 0 further out than this. */
  halfAngle: number;
  /** The main lobe's one-way 3 dB width. Where there are sidelobes, it may be rough. */
  beamwidth: number;
  /** ln G, for θ from 0 to the half-angle. Absent where G is 1 throughout. */
  lnGain?: (theta: number) => number;
  /**
   * Rising angles short of the half-angle that part G into smooth pieces, and include all at which
   * it is 0. Without them, G must only fall.
   */
  nulls?: () => number[];
}

export type BeamKey = "beamwidthDeg" | "arrayElements";

export interface Antenna {
  label: string;
  /** The key whose value shapes the beam, and which the two functions are given. */
  shapedBy: BeamKey | null;
  pattern: (value: number) => AntennaPattern;
  /** A sentence of the plan view's text alternative. */
  describe?: (value: number) => string;
}

const table = {
  isotropic: {
    label: "Isotropic",
    shapedBy: null,
    pattern: () => ({ halfAngle: Math.PI, beamwidth: 2 * Math.PI }),
  },

  sector: {
    label: "Sector",
    shapedBy: "beamwidthDeg",
    pattern(degrees) {
      const beamwidth = toRadians(degrees);
      return { halfAngle: beamwidth / 2, beamwidth };
    },
    describe: (degrees) =>
      `A sector beam ${formatQuantity(degrees, "°")} wide points at the target.`,
  },

  gaussian: {
    label: "Gaussian",
    shapedBy: "beamwidthDeg",
    pattern(degrees) {
      const beamwidth = toRadians(degrees);
      const lnGain = (theta: number) => -8 * Math.LN2 * (theta / beamwidth) ** 2;
      return { halfAngle: Math.PI, beamwidth, lnGain };
    },
    describe: (degrees) =>
      `A Gaussian beam ${formatQuantity(degrees, "°")} wide points at the target.`,
  },

  array: {
    label: "Array",
    shapedBy: "arrayElements",
    pattern: (elements) => ({
      halfAngle: Math.PI / 2,
      beamwidth: 2 / elements,
      lnGain(theta) {
        const halfPhase = (Math.PI / 2) * Math.sin(theta);
        if (halfPhase === 0) return 0;
        const field = Math.sin(elements * halfPhase) / (elements * Math.sin(halfPhase));
        return 4 * Math.log(Math.abs(field));
      },
      nulls: () =>
        Array.from({ length: Math.ceil(elements / 2) - 1 }, (_, index) =>
          Math.asin((2 * (index + 1)) / elements),
        ),
    }),
    describe: (elements) => `An array of ${elements} elements points its main lobe at the target.`,
  },
} satisfies Record<string, Antenna>;

type AntennaName = keyof typeof table;

/** Every antenna pattern. The choice, both engines, the site and the pictures come from here. */
export const ANTENNAS: Readonly<Record<AntennaName, Antenna>> = table;

const NAMES = Object.keys(table) as AntennaName[];

export const ANTENNA_LABELS = Object.fromEntries(
  NAMES.map((name) => [name, table[name].label]),
) as Record<AntennaName, string>;

export function antennasShapedBy(key: BeamKey): AntennaName[] {
  return NAMES.filter((name) => table[name].shapedBy === key);
}
