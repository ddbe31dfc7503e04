/** The element that takes the field's presses and keys. */
export const SURFACE_ID = "drawing-surface";

export const MATERIALS = { conductor: "Conductor", dielectric: "Dielectric" } as const;
