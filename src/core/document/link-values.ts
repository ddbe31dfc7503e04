import { badValue, checkValue } from "../scenario/check-value.ts";
import type { FieldValue } from "../quantity/field.ts";
import type { ListField, Setting } from "./settings/setting.ts";

export type LinkValue = FieldValue | readonly string[];

/** The space is a plus that something along the way took for form encoding. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+\- ]?\d+)?$/i;

/** The number or null that a link's text spells. Other text is returned for a check to refuse. */
export function readScalar(text: string): FieldValue {
  if (text === "null") return null;
  const ascii = text.replaceAll("−", "-");
  if (!DECIMAL.test(ascii)) return text;
  const value = Number(ascii.replace(" ", "+"));
  if (!Number.isFinite(value)) return text;
  return value === 0 ? 0 : value;
}

function readList(key: string, field: ListField, text: string): string[] {
  const words = text.split(",").filter(Boolean);
  const bad = words.find((word) => !field.pattern.test(word));
  if (bad !== undefined) throw badValue(key, bad, "a list as the page writes it");
  return [...new Set(words)];
}

export function readValue(key: string, field: Setting, text: string): LinkValue {
  if (field.kind === "list") return readList(key, field, text);
  return checkValue(key, field, field.kind === "choice" ? text : readScalar(text));
}

/** Full precision in few characters: 20, 0.003, 2.4e9. */
function writeNumber(value: number): string {
  const plain = String(value).replace("+", "");
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5) return plain;
  const withExponent = value.toExponential().replace("+", "");
  return withExponent.length < plain.length ? withExponent : plain;
}

export function writeValue(value: LinkValue): string {
  if (typeof value === "number") return writeNumber(value);
  return typeof value === "string" || value === null ? String(value) : value.join(",");
}
