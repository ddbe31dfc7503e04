import { ClutterscopeError } from "../errors.ts";

/** A link may be this many characters long. Browsers stop at about twice as many. */
export const MAX_LINK_LENGTH = 1_000_000;

/** A link may hold this many keys, which is several times as many as exist. */
export const MAX_LINK_KEYS = 500;

export interface LinkPair {
  key: string;
  text: string;
}

/** The full stop or bracket of the sentence round a link, which a mail client may take with it. */
const CLOSING_MARK = /(?:[.,;:!?)\]>"'”’\s]|%3E|%22|%20){1,8}$/i;

/** A broken escape is left as it is, to be named as part of a bad key or value. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function fragmentOf(link: string): string {
  const hash = link.indexOf("#");
  if (hash >= 0) return link.slice(hash).replace(/^#+/, "");
  if (!/^\W*[a-z][a-z\d+.-]{0,20}:\/\//i.test(link)) return link;
  // A link that has been through a redirector may have had its # escaped.
  const escapedHash = link.indexOf("%23");
  return escapedHash >= 0 ? link.slice(escapedHash + "%23".length) : "";
}

function undoMangling(fragment: string): string {
  const lines = fragment.split(/[\r\n]+/).map((line) => line.trim());
  const joined = lines.join("").replace(CLOSING_MARK, "");
  const whollyEscaped = !joined.includes("=") && /%3D/i.test(joined);
  return (whollyEscaped ? unescaped(joined) : joined).replace(/&(?:amp;)+/gi, "&");
}

function toPair(piece: string): LinkPair {
  const [key = "", ...rest] = piece.split("=");
  return { key: unescaped(key).trim(), text: unescaped(rest.join("=")).trim() };
}

/**
 * The keys of a link or of its fragment, in order. This is not URLSearchParams, which would turn
 * the plus of `1e+9` into a space.
 */
export function splitLink(link: string): LinkPair[] {
  if (link.length > MAX_LINK_LENGTH) {
    const message = `The link has ${link.length} characters, but may have at most ${MAX_LINK_LENGTH}.`;
    throw new ClutterscopeError("too-large", message);
  }
  const pieces = undoMangling(fragmentOf(link)).split("&").filter(Boolean);
  if (pieces.length > MAX_LINK_KEYS) {
    const message = `The link has ${pieces.length} keys, but may have at most ${MAX_LINK_KEYS}.`;
    throw new ClutterscopeError("too-large", message);
  }
  return pieces.map(toPair);
}

/** Commas and colons are legal in a fragment, and lists read better with them unescaped. */
export function joinLink(pairs: readonly LinkPair[]): string {
  const pieces = pairs.map(({ key, text }) => `${key}=${encodeURIComponent(text)}`);
  return `#${pieces.join("&").replace(/%2C|%3A/g, decodeURIComponent)}`;
}
