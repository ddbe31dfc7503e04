import { gpx, kml } from "@tmcw/togeojson";
import { type Document, DOMParser } from "@xmldom/xmldom";
import { ClutterscopeError } from "../../errors.ts";
import { decodeText } from "../../text/decode.ts";
import { MAX_MARKUP_BYTES } from "../survey.ts";
import type { Features } from "./features.ts";

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const DEGREES = new RegExp(`^${NUMBER}$`, "i");
const TUPLE = new RegExp(`^${NUMBER}(?:,${NUMBER}){1,2},?$`, "i");
/** The converter drops or cuts short a number that it cannot read, but passes this one on. */
const UNREADABLE = "Infinity";
/** Prefixes that programs often use without declaring them. */
const USUAL_PREFIXES = { gx: "gx", xsi: "xsi", atom: "atom", gpxx: "gpxx" };
const STYLE_PROPERTY = /^(?:style|icon|label|stroke|fill)(?:$|-|Url|Hash|MapHash)|^_gpxType$/;

function parseXml(input: Uint8Array | string, name: string): Document {
  if (input.length > MAX_MARKUP_BYTES) {
    const message = `${name} is larger than the limit of ${MAX_MARKUP_BYTES / 1e6} MB for KML and GPX. Export its points as GeoJSON or CSV.`;
    throw new ClutterscopeError("too-large", message);
  }
  const whole = decodeText(input, name).trim();
  // The converter knows elements only by their bare names.
  const prefix = /<(\w+):(?:kml|gpx)[\s>]/.exec(whole)?.[1];
  const text = prefix ? whole.replace(new RegExp(`(</?)${prefix}:`, "g"), "$1") : whole;
  try {
    const parser = new DOMParser({ xmlns: USUAL_PREFIXES, onError: () => undefined });
    return parser.parseFromString(text, "text/xml");
  } catch (error) {
    const line = (error as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    const message = `${name} is not valid XML${line ? ` near line ${line}` : ""}. It may be damaged or cut short: export it again.`;
    throw new ClutterscopeError("bad-input", message);
  }
}

function elementsOf(document: Document, ...tags: string[]) {
  return tags.flatMap((tag) => Array.from(document.getElementsByTagName(tag)));
}

function converted<Feature extends { properties: object | null }>(
  convert: () => Feature[],
  name: string,
) {
  try {
    return convert().map((feature) => {
      const entries = Object.entries(feature.properties ?? {});
      const properties = Object.fromEntries(entries.filter(([key]) => !STYLE_PROPERTY.test(key)));
      return { ...feature, properties };
    });
  } catch {
    throw new ClutterscopeError("bad-input", `${name} is damaged. Export it again.`);
  }
}

export function readKml(input: Uint8Array | string, name: string): Features {
  const document = parseXml(input, name);
  const notes =
    elementsOf(document, "NetworkLink").length > 0
      ? ["The file links to other files, which were not read."]
      : [];
  // Without its schema a value stays as it was written, and is checked as a table's cell is.
  for (const element of elementsOf(document, "SimpleField", "GroundOverlay", "NetworkLink"))
    element.parentNode?.removeChild(element);
  for (const element of elementsOf(document, "coordinates")) {
    const tuples = (element.textContent ?? "")
      .trim()
      .replace(/\s+/g, " ")
      .replace(/ ?, ?/g, ",")
      .split(" ");
    const isCrowded = element.parentNode?.nodeName === "Point" && tuples.length > 1;
    const isSound = !isCrowded && tuples.every((tuple) => TUPLE.test(tuple));
    const marked = Array<string>(4).fill(`${UNREADABLE},${UNREADABLE}`);
    element.textContent = (isSound ? tuples : marked).join(" ");
  }
  return { features: converted(() => kml(document).features, name), rowName: "placemark", notes };
}

export function readGpx(input: Uint8Array | string, name: string): Features {
  const document = parseXml(input, name);
  for (const element of elementsOf(document, "wpt", "rtept", "trkpt")) {
    for (const axis of ["lat", "lon"]) {
      const value = (element.getAttribute(axis) ?? "").trim().replace(",", ".");
      element.setAttribute(axis, DEGREES.test(value) ? value : UNREADABLE);
    }
  }
  // Waypoints go first, so that messages count them from 1.
  const features = converted(() => gpx(document).features, name).sort(
    (a, b) => Number(b.geometry.type === "Point") - Number(a.geometry.type === "Point"),
  );
  return { features, rowName: "waypoint" };
}
