/** Inks for marks on a map. They ignore the theme, as the map's colours do. */
export const MAP_LIGHT = "#ffffff";
export const MAP_DARK = "#161b24";
