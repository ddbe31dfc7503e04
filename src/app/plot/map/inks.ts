/** A map's colours are the same in both themes, so those of what lies on it are too. */
export const MAP_LIGHT = "#ffffff";
export const MAP_DARK = "#161b24";
