import { ClutterscopeError } from "../errors.ts";

// Without a byte-order mark, UTF-16 shows itself by the zero half of a first ASCII character.
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Encoding(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some releases of Node take this encoding for Latin-1, except when they stream.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** Exports from fixed-width databases pad a cell of text with zeros. */
const PADDING = /(?<=[\p{L} ])\0+(?=[,;|"\t\r\n])/gu;

/**
 * Text, or bytes saved as UTF-8, UTF-16 or Windows-1252, without a byte-order mark and with plain
 * line feeds. `name` is what messages call the file.
 */
export function decodeText(input: Uint8Array | string, name: string): string {
  const decoded = typeof input === "string" ? input : decode(input);
  const text = decoded.includes("\0") ? decoded.replace(PADDING, "") : decoded;
  if (text.includes("\0")) {
    const message = `${name} is not text. Save it as plain text, in UTF-8.`;
    throw new ClutterscopeError("bad-input", message);
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
