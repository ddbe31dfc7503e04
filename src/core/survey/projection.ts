import { ClutterscopeError } from "../errors.ts";
import { toRadians } from "../math/units.ts";
import type { Origin } from "./survey.ts";

// The WGS 84 ellipsoid.
const EQUATORIAL_RADIUS_M = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** Out to here the tangent plane shortens no length by more than 0.05%. */
export const FURTHEST_M = 200_000;

/** A place's distances from the Earth's axis and from the plane of the equator. */
function onMeridian(latitude: number): { out: number; up: number } {
  const sine = Math.sin(latitude);
  const normal = EQUATORIAL_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  return { out: normal * Math.cos(latitude), up: normal * (1 - ECCENTRICITY_SQUARED) * sine };
}

/** The middle of a range of angles, which may straddle the 180th meridian. */
function middleOf(degrees: Float64Array): number {
  const first = degrees[0]!;
  let [least, most] = [0, 0];
  for (const angle of degrees) {
    const offset = angle - first - 360 * Math.round((angle - first) / 360);
    least = Math.min(least, offset);
    most = Math.max(most, offset);
  }
  const middle = first + (least + most) / 2;
  return middle - 360 * Math.round(middle / 360);
}

function describe(degrees: number, positive: string, negative: string): string {
  return `${Math.abs(degrees).toFixed(6)}° ${degrees < 0 ? negative : positive}`;
}

/** Metres east and north of the origin, on its tangent plane. Null for a place too far from it. */
export function toMetres(
  origin: Origin,
  longitudeDeg: number,
  latitudeDeg: number,
): [x: number, y: number] | null {
  const latitude = toRadians(origin.latitudeDeg);
  const centre = onMeridian(latitude);
  const { out, up } = onMeridian(toRadians(latitudeDeg));
  const turn = toRadians(longitudeDeg - origin.longitudeDeg);
  const east = out * Math.sin(turn);
  const outward = out * Math.cos(turn) - centre.out;
  const upward = up - centre.up;
  if (east * east + outward * outward + upward * upward > FURTHEST_M ** 2) return null;
  return [east, Math.cos(latitude) * upward - Math.sin(latitude) * outward];
}

/** The inverse of `toMetres`. Null for a place too far from the origin. */
export function toLongitudeLatitude(
  origin: Origin,
  x: number,
  y: number,
): [longitudeDeg: number, latitudeDeg: number] | null {
  if (!(Math.hypot(x, y) <= FURTHEST_M)) return null;
  const latitude = toRadians(origin.latitudeDeg);
  const [sine, cosine] = [Math.sin(latitude), Math.cos(latitude)];
  const centre = onMeridian(latitude);
  const [out, up] = [centre.out - y * sine, centre.up + y * cosine];

  // The height at which the plane's normal meets the ellipsoid is the nearer root of a quadratic.
  const stretch = 1 / (1 - ECCENTRICITY_SQUARED);
  const a = cosine * cosine + stretch * sine * sine;
  const halfB = out * cosine + stretch * up * sine;
  const c = x * x + y * y * (sine * sine + stretch * cosine * cosine);
  const height = -c / (halfB + Math.sqrt(halfB * halfB - a * c));

  const [groundOut, groundUp] = [out + height * cosine, up + height * sine];
  const longitudeDeg = origin.longitudeDeg + Math.atan2(x, groundOut) / toRadians(1);
  const latitudeDeg = Math.atan2(stretch * groundUp, Math.hypot(x, groundOut)) / toRadians(1);
  return [longitudeDeg - 360 * Math.round(longitudeDeg / 360), latitudeDeg];
}

/**
 * Turns longitudes and latitudes, in place, into metres east and north on the plane that touches
 * the Earth at the middle of the site, which it returns.
 */
export function projectToMetres(x: Float64Array, y: Float64Array, name: string): Origin {
  const origin = { longitudeDeg: middleOf(x), latitudeDeg: middleOf(y) };
  for (let point = 0; point < x.length; point++) {
    const place = toMetres(origin, x[point]!, y[point]!);
    if (!place) {
      const problem = `has points over ${FURTHEST_M / 1000} km from its middle, too far for one flat map`;
      const advice = "Keep the rows of one site.";
      throw new ClutterscopeError("bad-input", `${name} ${problem}. ${advice}`);
    }
    [x[point], y[point]] = place;
  }
  return origin;
}

export function projectionNote({ longitudeDeg, latitudeDeg }: Origin): string {
  const middle = `${describe(latitudeDeg, "N", "S")}, ${describe(longitudeDeg, "E", "W")}`;
  return `Latitude and longitude were projected to metres east (x) and north (y) of ${middle}.`;
}
