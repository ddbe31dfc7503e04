import { ClutterscopeError } from "../errors.ts";
import { FURTHEST_M, toLongitudeLatitude } from "../survey/projection.ts";
import type { Origin } from "../survey/survey.ts";
import { samePoint } from "./outline.ts";
import { planToJson, readPlan, type Plan, type Point, type Zone } from "./plan.ts";

/** A hundred-millionth of a degree is about a millimetre. */
const DEGREE_DECIMALS = 8;

/** The file that `clutterscope plan` reads, one key a line. Throws if that would refuse the plan. */
export function writePlanFile(plan: Plan): string {
  const entries = Object.entries(planToJson(readPlan(plan)));
  const lines = entries.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** A heading as a compass gives it: clockwise from +y, from 0° up to 360°. */
export function bearingOf(headingDeg: number): number {
  return (((90 - headingDeg) % 360) + 360) % 360;
}

/** GeoJSON wants a ring closed, and anticlockwise. */
function ringOf(corners: Point[]): Point[] {
  const first = corners[0]!;
  const ring = samePoint(first, corners.at(-1)!) ? corners : [...corners, first];
  let twiceArea = 0;
  for (let at = 1; at < ring.length; at++) {
    const [from, to] = [ring[at - 1]!, ring[at]!];
    twiceArea += (from[0] - to[0]) * (from[1] + to[1] - 2 * first[1]);
  }
  return twiceArea < 0 ? ring.toReversed() : ring;
}

interface GeoPlan {
  plan: Plan;
  origin: Origin;
  name: string;
  heightM: number;
}

/** The plan in longitude and latitude, as RFC 7946 has it. Throws if the plan has a problem. */
export function writePlanGeoJson({ plan, origin, name, heightM }: GeoPlan): string {
  const { radars, walls, zone, mounts, places } = readPlan(plan);

  function position([x, y]: Point): number[] {
    const degrees = toLongitudeLatitude(origin, x, y);
    if (degrees) return degrees.map((angle) => Number(angle.toFixed(DEGREE_DECIMALS)));
    const message = `Part of the plan is over ${FURTHEST_M / 1000} km from the survey, too far to be put in degrees.`;
    throw new ClutterscopeError("bad-input", message);
  }

  const pathOf = (points: Point[]) =>
    points.length === 1
      ? { type: "Point", coordinates: position(points[0]!) }
      : { type: "LineString", coordinates: points.map(position) };
  const shapeOf = (watched: Zone) =>
    "area" in watched
      ? { type: "Polygon", coordinates: [ringOf(watched.area).map(position)] }
      : pathOf(watched.line);
  const feature = (geometry: object, properties: object) =>
    JSON.stringify({ type: "Feature", properties, geometry });

  const features = [
    ...radars.map(({ x, y, headingDeg }, index) =>
      feature(pathOf([[x, y]]), {
        role: "radar",
        name: `Radar ${index + 1}`,
        headingDeg,
        bearingDeg: bearingOf(headingDeg),
        heightM,
      }),
    ),
    ...walls.map(({ from, to, lossDb }, index) =>
      feature(pathOf([from, to]), { role: "wall", name: `Wall ${index + 1}`, lossDb }),
    ),
    ...(zone ? [feature(shapeOf(zone), { role: "zone", name: "Zone" })] : []),
    ...mounts.map((mount, index) =>
      feature(pathOf(mount), { role: "mount", name: `Mount ${index + 1}` }),
    ),
    ...places.map((place, index) =>
      feature(pathOf([place]), { role: "place", name: `Place ${index + 1}` }),
    ),
  ];
  const head = `"type": "FeatureCollection", "name": ${JSON.stringify(name)}`;
  return `{${head}, "features": [\n${features.join(",\n")}\n]}\n`;
}
