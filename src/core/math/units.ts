/** ln(ratio) = decibels × this, for work that must stay in logarithms. */
export const LN_PER_DB = Math.LN10 / 10;

export const DBM_PER_WATT = 30;

export function toDecibels(ratio: number): number {
  return 10 * Math.log10(ratio);
}

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 10);
}

/** Metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** Joules per kelvin. */
export const BOLTZMANN = 1.380649e-23;

export function toRadians(degrees: number): number {
  return degrees * (Math.PI / 180);
}

/** The same direction, from −180° to 180°. */
export function withinHalfTurn(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}
