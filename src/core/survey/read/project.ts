import { ClutterscopeError } from "../../errors.ts";
import { toRadians } from "../../math/units.ts";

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

/**
 * Turns longitudes and latitudes, in place, into metres east and north on the plane that touches
 * the Earth at the middle of the site. Returns a note that says so.
 */
export function projectToMetres(x: Float64Array, y: Float64Array, name: string): string {
  const [longitude, latitude] = [middleOf(x), middleOf(y)];
  const origin = onMeridian(toRadians(latitude));
  const sine = Math.sin(toRadians(latitude));
  const cosine = Math.cos(toRadians(latitude));

  for (let point = 0; point < x.length; point++) {
    const { out, up } = onMeridian(toRadians(y[point]!));
    const turn = toRadians(x[point]! - longitude);
    const east = out * Math.sin(turn);
    const outward = out * Math.cos(turn) - origin.out;
    const upward = up - origin.up;
    if (east * east + outward * outward + upward * upward > FURTHEST_M ** 2) {
      const problem = `has points over ${FURTHEST_M / 1000} km from its middle, too far for one flat map`;
      const advice = "Keep the rows of one site.";
      throw new ClutterscopeError("bad-input", `${name} ${problem}. ${advice}`);
    }
    x[point] = east;
    y[point] = cosine * upward - sine * outward;
  }
  const middle = `${describe(latitude, "N", "S")}, ${describe(longitude, "E", "W")}`;
  return `Latitude and longitude were projected to metres east (x) and north (y) of ${middle}.`;
}
