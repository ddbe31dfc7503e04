interface Pixel {
  x: number;
  y: number;
}

/**
 * Radii for markers that are drawn in order. One that a later marker would hide grows by `step` to
 * show around it, so each keeps its true place. A null is a marker that takes no part.
 */
export function nestedRadii(places: readonly (Pixel | null)[], usual: number, step: number) {
  const above: (Pixel & { radius: number })[] = [];
  const radii = places.toReversed().map((place) => {
    if (!place) return usual;
    const covering = above.filter(
      ({ x, y, radius }) => Math.hypot(x - place.x, y - place.y) < radius,
    );
    const radius = Math.max(usual, ...covering.map((each) => each.radius + step));
    above.push({ ...place, radius });
    return radius;
  });
  return radii.toReversed();
}
