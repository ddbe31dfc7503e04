import { deflateSync, Inflate } from "fflate";
import { ClutterscopeError } from "../errors.ts";

/** Deflate expands at most about a thousandfold, so one slice unpacks to about a megabyte. */
const SLICE_BYTES = 1024;

const ZLIB_HEADER_BYTES = 2;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Plain base64 reads too, even once form encoding has made spaces of its pluses. */
function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replace(/[- ]/g, "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** RFC 1950: method 8, and a header that 31 divides. No raw stream starts so: it pads with zeros. */
function withoutZlibHeader(bytes: Uint8Array): Uint8Array {
  const [method = 0, flags = 0] = bytes;
  const isWrapped = method % 16 === 8 && (method * 256 + flags) % 31 === 0;
  return isWrapped ? bytes.subarray(ZLIB_HEADER_BYTES) : bytes;
}

function tooLarge(key: string, mostBytes: number): ClutterscopeError {
  const message = `${key} holds more than the ${mostBytes} bytes that it may unpack to.`;
  return new ClutterscopeError("bad-value", message, key);
}

/** Null as soon as the text passes the limit, with the rest left packed. */
function inflateText(packed: Uint8Array, mostBytes: number): string | null {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((bytes, isLast) => {
    size += bytes.length;
    if (size <= mostBytes) text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let start = 0; start < packed.length && size <= mostBytes; start += SLICE_BYTES) {
    const end = start + SLICE_BYTES;
    inflater.push(packed.subarray(start, end), end >= packed.length);
  }
  return size <= mostBytes ? text : null;
}

/** A value as JSON, in raw deflate, in base64url. */
export function packJson(value: unknown): string {
  return toBase64Url(deflateSync(new TextEncoder().encode(JSON.stringify(value)), { level: 9 }));
}

/** The value in a link key's packed text, whose JSON may be `mostBytes` long. */
export function unpackJson(key: string, text: string, mostBytes: number): unknown {
  // Base64 adds a third, and deflate next to nothing.
  if (text.length > 2 * mostBytes) throw tooLarge(key, mostBytes);
  try {
    const json = inflateText(withoutZlibHeader(fromBase64Url(text)), mostBytes);
    if (json !== null) return JSON.parse(json);
  } catch {
    const message = `${key} cannot be unpacked, so the link may have been cut short. It must be JSON, deflated, in base64url.`;
    throw new ClutterscopeError("bad-value", message, key);
  }
  throw tooLarge(key, mostBytes);
}

/** Packs each value once. The link is written at every slider step, and deflating is slow. */
export function cachedPacker<Value extends object>(
  toJson: (value: Value) => unknown,
): (value: Value) => string {
  const texts = new WeakMap<Value, string>();
  return (value) => {
    const text = texts.get(value) ?? packJson(toJson(value));
    texts.set(value, text);
    return text;
  };
}
