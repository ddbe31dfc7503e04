import { wavelengthOf, type Point, type Scatterer, type Scene } from "../../core/fdtd/scene.ts";
import { toRadians } from "../../core/math/units.ts";

/** Every three degrees: several to each fringe of a cylinder a wavelength or two across. */
const BEARINGS = 121;

/** The scene's one circular cylinder, if the exact series describes the whole scene. */
export function loneCylinder({ scatterers, walls, sizeM }: Scene): Scatterer | undefined {
  const [cylinder] = scatterers;
  if (scatterers.length !== 1 || walls.length > 0 || cylinder?.shape !== "circle") return undefined;
  const { x, y, radiusM } = cylinder;
  const isWhole = Math.max(Math.abs(x), Math.abs(y)) + radiusM <= sizeM / 2;
  return isWhole && Math.hypot(x, y) > radiusM ? cylinder : undefined;
}

export interface Station {
  /** Seen from the cylinder: 0° is its shadow, and ±180° faces the source. */
  bearingDeg: number;
  place: Point;
}

/** Places one wavelength off the cylinder's surface, less those outside the region or at the source. */
export function stationsAround(cylinder: Scatterer, scene: Scene): Station[] {
  const wavelengthM = wavelengthOf(scene);
  const radiusM = cylinder.radiusM + wavelengthM;
  const shadow = Math.atan2(cylinder.y, cylinder.x);
  return Array.from({ length: BEARINGS }, (_, index): Station => {
    const bearingDeg = (360 * index) / (BEARINGS - 1) - 180;
    const angle = shadow + toRadians(bearingDeg);
    const place: Point = [
      cylinder.x + radiusM * Math.cos(angle),
      cylinder.y + radiusM * Math.sin(angle),
    ];
    return { bearingDeg, place };
  }).filter(
    ({ place }) =>
      Math.max(...place.map(Math.abs)) < scene.sizeM / 2 && Math.hypot(...place) > wavelengthM / 2,
  );
}
