import { DEFAULT_WALL, SHAPES } from "../fdtd/scene.ts";
import { isRecord } from "../scenario/check-value.ts";
import type { Field, FieldValue } from "../quantity/field.ts";
import { PARAMETERS } from "../scenario/parameters.ts";
import { readScalar } from "./link-values.ts";

const WORDS = [
  ...Object.values<Field>(PARAMETERS).flatMap((field) =>
    field.kind === "choice" ? Object.keys(field.options) : [],
  ),
  ...SHAPES,
  DEFAULT_WALL.permittivity,
];

/** These hold the user's own text, or words of the page's that may look like numbers. */
const KEPT_AS_WRITTEN = /^(?:name|survey|embed|picture)$|\./;

/** The number or the word that text spells beyond doubt. Other text is left for a check to quote. */
export function plainValue(text: string): FieldValue {
  const word = text.trim().toLowerCase();
  const known = WORDS.find((each) => each.toLowerCase() === word);
  if (known !== undefined) return known;
  const scalar = readScalar(word);
  return typeof scalar === "string" ? text : scalar;
}

/** A file's JSON with `"20"` read as 20 and `"Sector"` as `"sector"`, as converted tables have them. */
export function withPlainValues(json: unknown): unknown {
  if (typeof json === "string") return plainValue(json);
  if (Array.isArray(json)) return json.map(withPlainValues);
  if (!isRecord(json)) return json;
  return Object.fromEntries(
    Object.entries(json).map(([key, value]) => [
      key,
      KEPT_AS_WRITTEN.test(key) ? value : withPlainValues(value),
    ]),
  );
}
