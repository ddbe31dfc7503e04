/** Points along each side of the first map, and of the finest. */
export const COARSEST_SIZE = 6;
export const FINEST_SIZE = 100;

/** How long a worker may spend on one map. */
export const MAP_BUDGET_MS = 10_000;

/** The 95% half-width of a point that has no formula. */
export const MAP_HALF_WIDTH = 0.02;
