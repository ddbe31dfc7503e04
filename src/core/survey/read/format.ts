/** A zip archive may be a workbook or a KMZ, which only its list of files can tell. */
export type Format = "table" | "geojson" | "kml" | "gpx" | "zip";

const HEAD_LENGTH = 16_384;
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const JSON_START = /^\s*(?:```\w*\s*|\/\/.*\s*|\/\*[^]*?\*\/\s*)?[{[]/;
const GEOJSON_KEY =
  /"type"\s*:\s*"(?:Feature|FeatureCollection|GeometryCollection|(?:Multi)?(?:Point|LineString|Polygon))"|"(?:features|coordinates)"\s*:\s*\[/;

/** A file's start, in which ASCII reads the same whatever the encoding. */
function headOf(input: Uint8Array | string): string {
  const start = input.slice(0, HEAD_LENGTH);
  const text = typeof start === "string" ? start : String.fromCharCode(...start);
  return text.replace(/[^\t\n\r -~]/g, "");
}

/** Tells a survey's format by its content. Whatever is not known is taken for a table. */
export function formatOf(input: Uint8Array | string): Format {
  if (ZIP.every((byte, index) => input[index] === byte)) return "zip";
  const head = headOf(input);
  if (JSON_START.test(head) && GEOJSON_KEY.test(head)) return "geojson";
  if (!/^\s*</.test(head)) return "table";
  if (/<(?:\w+:)?gpx[\s>]/.test(head)) return "gpx";
  return /<(?:\w+:)?(?:kml|Placemark)[\s>]/.test(head) ? "kml" : "table";
}
