/** What can keep a place from being covered. */
export const LIMITS = ["noise", "clutter", "shadow", "wall", "beam", "range"] as const;
export type Limit = (typeof LIMITS)[number];
