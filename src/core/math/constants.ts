/** Metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;

/** Joules per kelvin. */
export const BOLTZMANN = 1.380649e-23;
