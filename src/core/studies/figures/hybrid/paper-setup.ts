import { evenlySpaced } from "../../../math/spacing.ts";

export const PAPER_PERMITTIVITY = 7.1;

/** How many scenes each density's H(r) is averaged over. */
export const DRAWS_PER_DENSITY = 3;

/** r_f: no scatterer's centre is nearer the source. */
export const HOLE_RADIUS_M = 3;

/**
 * The largest half-side of a scatterer, reached at an RCS of 12.6 m. Uncapped, one draw from a
 * heavy tail could bury the source or fill the scene.
 */
export const MAX_RADIUS_M = 1;

/** Every 25 cm from the far field to the outer edge of a 100 MHz cell around a target at 9 m. */
export const RINGS_M = evenlySpaced({ min: HOLE_RADIUS_M, max: 9.75, scale: "linear" }, 28);
