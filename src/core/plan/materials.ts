import { SPEED_OF_LIGHT } from "../math/units.ts";

export interface WallMaterial {
  label: string;
  source: string;
  /** One way, to a tenth of a decibel. Null outside the band that the source covers. */
  lossDb(carrierHz: number): number | null;
}

/** A row of Table 3 in ITU-R P.2040-3. The conductivity is `siemensPerM` × (f in GHz)^`exponent`. */
interface Medium {
  permittivity: number;
  siemensPerM: number;
  exponent: number;
  bandGHz: readonly [low: number, high: number];
}

const MEDIA = {
  plasterboard: { permittivity: 2.73, siemensPerM: 0.0085, exponent: 0.9395, bandGHz: [1, 100] },
  glass: { permittivity: 6.31, siemensPerM: 0.0036, exponent: 1.3394, bandGHz: [0.1, 100] },
  wood: { permittivity: 1.99, siemensPerM: 0.0047, exponent: 1.0718, bandGHz: [0.001, 100] },
  brick: { permittivity: 3.91, siemensPerM: 0.0238, exponent: 0.16, bandGHz: [1, 40] },
  concrete: { permittivity: 5.24, siemensPerM: 0.0462, exponent: 0.7822, bandGHz: [1, 100] },
  metal: { permittivity: 1, siemensPerM: 1e7, exponent: 0, bandGHz: [1, 100] },
} satisfies Record<string, Medium>;

const VACUUM_PERMITTIVITY = 8.8541878128e-12;

/** Past this a wall is opaque, and more would get round it than through it. */
export const MAX_MATERIAL_LOSS_DB = 100;

/**
 * The share of the power that passes straight through a sheet. The reflections inside it add in
 * power, which averages out a ripple that turns on the last millimetre of the thickness.
 */
function transmittance(medium: Medium, thicknessM: number, carrierHz: number): number {
  const { permittivity, siemensPerM, exponent } = medium;
  const angularHz = 2 * Math.PI * carrierHz;
  const conductivity = siemensPerM * (carrierHz / 1e9) ** exponent;
  const modulus = Math.hypot(permittivity, conductivity / (angularHz * VACUUM_PERMITTIVITY));
  // The refractive index is n − jk.
  const n = Math.sqrt((modulus + permittivity) / 2);
  const k = Math.sqrt((modulus - permittivity) / 2);

  const denominator = (n + 1) ** 2 + k ** 2;
  const reflected = ((n - 1) ** 2 + k ** 2) / denominator;
  const throughFaces = (16 * modulus) / denominator ** 2;
  const onePass = Math.exp((-2 * k * angularHz * thicknessM) / SPEED_OF_LIGHT);
  return (throughFaces * onePass) / (1 - (reflected * onePass) ** 2);
}

function wall(name: string, medium: Medium, thicknessMm: number, sheets = 1): WallMaterial {
  const [low, high] = medium.bandGHz;
  return {
    label: `${name}, ${sheets > 1 ? `${sheets} × ` : ""}${thicknessMm} mm`,
    source: `ITU-R P.2040-3, Table 3 (${low} to ${high} GHz), met square on. The thickness is our choice.`,
    lossDb(carrierHz) {
      if (!(carrierHz >= low * 1e9 && carrierHz <= high * 1e9)) return null;
      const passed = transmittance(medium, thicknessMm / 1000, carrierHz) ** sheets;
      const lossDb = Math.min(-10 * Math.log10(passed), MAX_MATERIAL_LOSS_DB);
      return Math.round(lossDb * 10) / 10;
    },
  };
}

export const WALL_MATERIALS = {
  plasterboard: wall("Plasterboard", MEDIA.plasterboard, 12.5, 2),
  glass: wall("Uncoated glass", MEDIA.glass, 6),
  wood: wall("Wood", MEDIA.wood, 40),
  brick: wall("Brick", MEDIA.brick, 100),
  concrete: wall("Concrete", MEDIA.concrete, 150),
  metal: wall("Metal", MEDIA.metal, 1),
} satisfies Record<string, WallMaterial>;
