import type { CoordinateUnits, RcsUnits } from "./options.ts";

/** The names of x and y, as pairs. Where a file has several pairs, the earliest is used. */
const AXIS_NAMES = [
  ["x", "y"],
  [
    "easting eastings east rechtswert ostwert ost este est",
    "northing northings north hochwert nordwert nord norte",
  ],
  ["e", "n"],
  ["gx", "gy"],
  ["plotx", "ploty"],
  [
    "longitude lon long lng longitud longitudine langengrad laengengrad lengtegraad 経度 经度",
    "latitude lat latitud latitudine breitengrad breedtegraad 緯度 纬度",
  ],
  [
    "distance dist range hd hdist distanz entfernung distancia",
    "azimuth azimut azi azim az azm bearing",
  ],
].map((pair) => pair.map((names) => names.split(" ")));

export const PAIR_COUNT = AXIS_NAMES.length;
/** Places in a whole forest plot, beside which a plain x and y may be places in a quadrat. */
export const PLOT_PAIRS = [3, 4];
export const GEOGRAPHIC_PAIR = PAIR_COUNT - 2;
/** A distance stands in the place of x, and an azimuth in that of y. */
export const POLAR_PAIR = PAIR_COUNT - 1;

const UNIT_WORDS: [CoordinateUnits, RegExp][] = [
  [
    "us-ft",
    /\b(?:us ?(?:survey )?(?:ft|feet|foot)|(?:ft|feet|foot) ?us|survey (?:ft|feet|foot)|sft)\b/,
  ],
  ["ft", /\b(?:i?ft|feet|foot)\b/],
  ["km", /\b(?:km|kilomet(?:re|er)s?)\b/],
  ["cm", /\b(?:cm|centimet(?:re|er)s?)\b/],
  ["mm", /\b(?:mm|millimet(?:re|er)s?)\b/],
  ["m", /\b(?:m|met(?:re|er|ro)s?)\b/],
  ["degrees", /\b(?:deg|degrees?|dd)\b/],
];
const OTHER_LENGTHS =
  /\b(?:yds?|yards?|in$|inch(?:es)?|px|pixels?|mi|miles?|chains?|dm|rad|radians?)\b/;
const OTHER_AREAS = /\b(?:(?:[cmkd]m|ft|in) ?2|sq ?(?:ft|cm|in)|square (?:feet|foot|inch|centi))/;
const DECIBELS = /\b(?:db(?:sm|sqm|m2)?|decibels?)\b/;
const SQUARE_METRES = /\b(?:m ?2|sq ?m|square met(?:re|er)s?)\b/;

/** Words that may stand beside a name and leave its meaning alone. */
const FILLER =
  /\b(?:k?c?oord\w*|pos|position|loc|location|utm\w*|local|grid|point|tree|stem|gps|wgs ?84|decimal|cent(?:re|er|roid)|axis|value|in)\b|平面直角|座標|坐标/g;
const RUN_TOGETHER = /\b(coord|pos|utm)?([xy])(coord\w*|pos|utm|m|met(?:re|er)s|ft|feet)?\b/g;
const RCS = /\brcs(?:m2)?\b|\bradar cross section\b|^(?:sigma|σ|cross section)(?: c)?$/;
const NOT_A_PLACE =
  /\b(?:id|no|nr|number|index|tag|diam\w*|dbh|height|age|err\w*|sd|std|sigma|accuracy|size|count|time|year)\b/;

/** Unlike those, these words can stand beside an axis, as in `crown x`. */
const MEASURE =
  /\b(?:girth|gbh|circ\w*|crown|canopy|width|radius|area|volume|\w*mass|weight|ht|dia|elev\w*|alt\w*|depth|slope|aspect|angle|theta|temp\w*|speed|price|cost|score|cover|date|month|day)\b/;

/** What a column's header says of it. */
export interface Heading {
  /** The header without its units and filler, in lower case. */
  name: string;
  /** Which pair of names it is one of, which axis, and whether it has no other words. */
  place?: { pair: number; axis: number; isExact: boolean };
  isRcs: boolean;
  /** It names something known not to be a coordinate. */
  isOther: boolean;
  units?: CoordinateUnits | "other";
  rcsUnits?: RcsUnits | "other";
}

function wordsOf(header: string): string {
  return (
    header
      .slice(0, 200)
      .replace(/[°º]/g, " deg ")
      .replace(/[([]['′][)\]]/, " ft")
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/dB(?:sm)?/gi, (unit) =>
        header.toLowerCase().includes("dbh") ? unit : ` ${unit.toLowerCase()}`,
      )
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, " ")
      .replace(/\bu s\b/, "us")
      .replace(RUN_TOGETHER, "$1 $2 $3")
      // ForestGEO's PX and PY are places in the plot. Only after a name does px mean pixels.
      .replace(/^p([xy])\b(?! [xy]\b)/, "plot$1")
      .replace(/ +/g, " ")
      .trim()
  );
}

function placeOf(name: string): Heading["place"] {
  const words = name.split(" ");
  const isExact = words.length === 1;
  for (const [pair, axes] of AXIS_NAMES.entries()) {
    const named = axes.map((names) => names.some((word) => words.includes(word)));
    // A lone e or n among other words is too slight a sign.
    if (named[0] === named[1] || (!isExact && axes[0]![0] === "e")) continue;
    return { pair, axis: named.indexOf(true), isExact };
  }
  return undefined;
}

function rcsUnitsOf(words: string): Heading["rcsUnits"] {
  if (OTHER_AREAS.test(words)) return "other";
  if (DECIBELS.test(words)) return "dbsm";
  return SQUARE_METRES.test(words) ? "m2" : undefined;
}

export function readHeading(header: string): Heading {
  const words = wordsOf(header);
  const unitPatterns = [DECIBELS, SQUARE_METRES, OTHER_AREAS, OTHER_LENGTHS];
  const name = [...unitPatterns, ...UNIT_WORDS.map(([, pattern]) => pattern), FILLER]
    .reduce((rest, pattern) => rest.replace(pattern, ""), words)
    .replace(/ +/g, " ")
    .trim();
  const isRcs = RCS.test(name) || words === "dbsm";
  const place = isRcs || NOT_A_PLACE.test(name) ? undefined : placeOf(name);
  const isOther = isRcs || NOT_A_PLACE.test(name) || (!place && MEASURE.test(name));
  const units = UNIT_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  return {
    name,
    place,
    isRcs,
    isOther,
    units: units ?? (OTHER_LENGTHS.test(words) ? "other" : undefined),
    rcsUnits: rcsUnitsOf(words),
  };
}

export function namesBothAxes(cells: readonly string[]): boolean {
  const places = cells.flatMap((cell) => readHeading(cell).place ?? []);
  const isPolar = ({ pair }: { pair: number }) => pair === POLAR_PAIR;
  return places.some(
    (x) => x.axis === 0 && places.some((y) => y.axis === 1 && isPolar(x) === isPolar(y)),
  );
}

/** Whether a cell is a unit and nothing else, as in a row of units under the header. */
export function isUnitAlone(cell: string): boolean {
  const { name, units, rcsUnits } = readHeading(cell);
  if (cell === "px") return true;
  return name === "" && (units ?? rcsUnits) !== undefined;
}

/** The first column, counted from 0, whose header names a diameter. It is only ever offered. */
export function diameterColumn(labels: readonly string[]): number | undefined {
  const isDiameter = (name: string) =>
    /\b(?:dbh|bhd|dap|dia|diam\w*|durchmesser|width)\b/.test(name) && !/crown|canopy/.test(name);
  const column = labels.findIndex((label) => isDiameter(readHeading(label).name));
  return column < 0 ? undefined : column;
}
