import { toRadians } from "../../math/units.ts";
import { isRecord } from "../../scenario/check-value.ts";
import type { CoordinateUnits } from "./options.ts";

/** What a GeoJSON file's old `crs` member says of its coordinates. */
export interface Crs {
  name: string;
  /** Undefined if the system is not one that is listed here. */
  units?: CoordinateUnits;
  isWebMercator?: boolean;
}

type Codes = (number | [first: number, last: number])[];

const EPSG_CODES: [CoordinateUnits, Codes][] = [
  // WGS 84, ETRS89, NAD83, GDA and NZGD2000, which agree to a few metres.
  ["degrees", [4326, 4979, 4258, 4269, 6318, 4283, 7844, 4167]],
  // UTM on WGS 84, ETRS89 and NAD83, and Australia's MGA.
  [
    "m",
    [
      [32601, 32660],
      [32701, 32760],
      [25828, 25838],
      [26901, 26923],
      [28348, 28358],
      [7846, 7859],
    ],
  ],
  // Britain, Ireland, France, the Netherlands, Belgium, Switzerland, Sweden, Finland, New Zealand.
  ["m", [27700, 2157, 2154, 28992, 31370, 2056, 21781, 3006, 3067, 2193]],
  // State planes: California, Florida, New York, Texas, Washington and Illinois.
  ["us-ft", [[2225, 2230], [2236, 2238], [2260, 2263], [2275, 2279], 2285, 2286, 3435, 3436]],
  // Arizona and Oregon.
  ["ft", [[2222, 2224], 2269, 2270]],
];
const WEB_MERCATOR_CODES = [3857, 3785, 900913, 102100];
const WEB_MERCATOR_RADIUS_M = 6_378_137;

function nameOf(crs: unknown): string {
  if (typeof crs === "string") return crs;
  const { name, code } = isRecord(crs) && isRecord(crs.properties) ? crs.properties : {};
  if (typeof name === "string") return name;
  return typeof code === "number" || typeof code === "string" ? `EPSG:${code}` : "unnamed";
}

export function readCrs(crs: unknown): Crs {
  const name = nameOf(crs);
  if (/CRS:?84$/i.test(name)) return { name, units: "degrees" };
  const code = Number(/(?:EPSG|ESRI)[:/][\d.:/]*?(\d+)$/i.exec(name.slice(0, 200))?.[1]);
  if (WEB_MERCATOR_CODES.includes(code)) return { name, units: "degrees", isWebMercator: true };
  const holdsCode = (codes: Codes[number]) =>
    Array.isArray(codes) ? code >= codes[0] && code <= codes[1] : code === codes;
  return { name, units: EPSG_CODES.find(([, codes]) => codes.some(holdsCode))?.[0] };
}

/** Web Mercator's metres are true only at the equator, so they are read as degrees. */
export function fromWebMercator(x: number, y: number): [number, number] {
  const latitude = Math.atan(Math.sinh(y / WEB_MERCATOR_RADIUS_M));
  return [x / WEB_MERCATOR_RADIUS_M / toRadians(1), latitude / toRadians(1)];
}
