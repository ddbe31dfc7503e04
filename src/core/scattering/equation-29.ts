import { evenlySpaced } from "../math/spacing.ts";
import { backscatter, wavenumber } from "./modes.ts";

/** The electrical sizes kr that the table holds. At 1 GHz and ε = 7.1 they span 2 µm to 3.6 m. */
const TABLE_SIZES = { min: 1e-4, max: 200, scale: "log" } as const;
/** Enough that interpolation costs less than 1e-4 of the RCS. */
const TABLE_ROWS = 1024;

interface Row {
  lnSize: number;
  lnStrength: number;
}

let table: Row[] | undefined;

/**
 * σk as (29) prints it, with its bracket read as a modulus. It is a conductor's series at the
 * dielectric's wavenumber, so it is not the dielectric's echo width. It depends on kr alone, so one
 * table serves every material and carrier. The number of modes grows with the radius: a fixed 50
 * would stop converging near 0.85 m.
 */
export function printedStrength(size: number): number {
  return 16 * backscatter(size, "conductor");
}

function innerWavenumber(permittivity: number, carrierHz: number): number {
  return Math.sqrt(permittivity) * wavenumber(carrierHz);
}

function sizeForStrength(lnStrength: number): number {
  table ??= evenlySpaced(TABLE_SIZES, TABLE_ROWS).map((size) => ({
    lnSize: Math.log(size),
    lnStrength: Math.log(printedStrength(size)),
  }));
  const next = table.findIndex((row) => row.lnStrength >= lnStrength);
  // (29) falls only as 1 / ln² r, so a weaker echo would need a radius too small for a double.
  if (next === 0) return TABLE_SIZES.min;
  // Past the table, geometrical optics holds: the echo is in proportion to the radius.
  if (next === -1) return TABLE_SIZES.max * Math.exp(lnStrength - table.at(-1)!.lnStrength);

  const [below, above] = [table[next - 1]!, table[next]!];
  const share = (lnStrength - below.lnStrength) / (above.lnStrength - below.lnStrength);
  return Math.exp(below.lnSize + share * (above.lnSize - below.lnSize));
}

/** The look-up table of (29): the radius, in metres, that it gives to an RCS. */
export function radiusForRcs(rcsM: number, permittivity: number, carrierHz: number): number {
  const k = innerWavenumber(permittivity, carrierHz);
  return sizeForStrength(Math.log(rcsM * k)) / k;
}
