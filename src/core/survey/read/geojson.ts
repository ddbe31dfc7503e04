import { parse, type ParseError } from "jsonc-parser";
import { ClutterscopeError } from "../../errors.ts";
import { isRecord } from "../../scenario/check-value.ts";
import { decodeText } from "../../text/decode.ts";
import { readCrs } from "./crs.ts";
import type { Features } from "./features.ts";

const CODE_FENCE = /^\s*```\w*|```\s*$/g;

function strictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Plain JSON, a value on each line, or JSON that was edited by hand. */
function parseGeoJson(text: string, name: string): unknown {
  const whole = strictly(text);
  if (whole !== undefined) return whole;
  const lines = text
    .replaceAll("\x1e", "")
    .split("\n")
    .filter((line) => line.trim() !== "");
  if (lines.every((line) => isRecord(strictly(line)))) return lines.map(strictly);

  const errors: ParseError[] = [];
  const bare = text.replace(CODE_FENCE, (fence) => fence.replace(/\S/g, " "));
  try {
    const value: unknown = parse(bare, errors, { allowTrailingComma: true });
    if (errors.length === 0) return value;
  } catch (error) {
    // The parser recurses, so endless nesting overflows the stack.
    if (!(error instanceof RangeError)) throw error;
  }
  const before = text.slice(0, errors[0]?.offset ?? 0).split("\n");
  const place = `line ${before.length}, column ${before.at(-1)!.length + 1}`;
  const message = `${name} is not valid JSON at ${place}. It may be damaged or cut short: export it again.`;
  throw new ClutterscopeError("bad-input", message);
}

function isExportedRadar(feature: unknown): boolean {
  const properties = isRecord(feature) && feature.properties;
  return isRecord(properties) && properties.role === "radar" && "headingDeg" in properties;
}

/** The features of a collection, of one feature or geometry, or of a list of any of these. */
export function readGeoJson(input: Uint8Array | string, name: string): Features {
  const roots = [parseGeoJson(decodeText(input, name), name)].flat();
  const refusal = (problem: string) => new ClutterscopeError("bad-input", `${name} ${problem}`);
  const records = roots.filter(isRecord);
  if (records.some((root) => root.type === "Topology" || "spatialReference" in root))
    throw refusal("is TopoJSON or Esri JSON. Export its points as GeoJSON or CSV.");
  if (records.some((root) => root.type === "FeatureCollection" && !Array.isArray(root.features)))
    throw refusal("is GeoJSON with no list of features.");

  const features = roots.flatMap((root) =>
    isRecord(root) && Array.isArray(root.features) ? (root.features as unknown[]) : [root],
  );
  if (features.some(isExportedRadar))
    throw refusal("is an exported plan, whose points are radars. Open its plan file or a survey.");
  // The old standard let a feature or a geometry name the system too.
  const holders = [
    ...records,
    ...features.filter(isRecord).flatMap((each) => [each, each.geometry]),
  ];
  const systems = holders.flatMap((each) =>
    isRecord(each) && each.crs ? [readCrs(each.crs)] : [],
  );
  const [crs] = systems;
  if (systems.some((other) => other.name !== crs!.name))
    throw refusal("mixes coordinate systems. Export it in one.");
  return { features, rowName: "feature", crs };
}
