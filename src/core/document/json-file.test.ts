import { describe, expect, test } from "vitest";
import { parseJsonFile } from "./json-file.ts";
import { decodeTextFile, MAX_FILE_BYTES } from "./text-file.ts";

const TEXT = '{\n  "name": "Café – 5 €",\n  "list": [1e+9, null]\n}\n';
const VALUE = { name: "Café – 5 €", list: [1e9, null] };
const BOM = "\uFEFF";

const utf16 = (text) => Buffer.from(text, "utf16le");
const parse = (content) => parseJsonFile(Buffer.from(content), "a.json");

describe("a file reads the same when saved", () => {
  test.each([
    ["as UTF-8", TEXT],
    ["with a byte-order mark", BOM + TEXT],
    ["with two byte-order marks", BOM + BOM + TEXT],
    ["with Windows line ends", TEXT.replaceAll("\n", "\r\n")],
    ["as UTF-16", utf16(BOM + TEXT)],
    ["as big-endian UTF-16", utf16(BOM + TEXT).swap16()],
    ["as UTF-16 with no mark", utf16(TEXT)],
    ["as big-endian UTF-16 with no mark", utf16(TEXT).swap16()],
    ["as Windows-1252", Buffer.from(TEXT.replace("–", "\x96").replace("€", "\x80"), "latin1")],
    ["with comments and a last comma", `// mine\n${TEXT.replace("]", "], /* end */")}`],
  ])("%s", (_, content) => {
    expect(parse(content)).toEqual(VALUE);
  });
});

test.each([
  ['{\r\n "a": 1\r\n "b": 2}', 'line 3, column 2: expected a comma, but found "b"'],
  ['{"a": 1', "line 1, column 8: expected a closing }, but found the end of the file"],
  ["{“a”: 1}", "line 1, column 2: expected a plain number, or text in straight double quotes"],
  ['{"a":\u00a01}', "a special space"],
  ['{"a": NaN}', 'found "NaN"'],
  ['{"a": 0,5}', "line 1, column 9: expected a key in double quotes"],
  ['{"a": 1}\n{"a": 2}', "line 2, column 1: expected the end of the file"],
  ['{"a": 1, "b": {"a": 2}, "a": 3}', 'column 25: the key "a" is given twice'],
  ["[".repeat(40), "nests more than 32 deep"],
  [" \n", "a.json is empty"],
  ["// nothing", "expected a value"],
  ["PK\x03\x04\0\0", "a.json is not text"],
])("%j is refused with its cause", (content, message) => {
  expect(() => parse(content)).toThrow(message);
});

test("__proto__ is a key like any other", () => {
  expect(Object.keys(parse('{"__proto__": {"a": 1}}'))).toEqual(["__proto__"]);
});

test("a file is refused one byte past the limit", () => {
  const spaces = Buffer.alloc(MAX_FILE_BYTES + 1, " ");
  expect(decodeTextFile(spaces.subarray(1), "a.txt").length).toBe(MAX_FILE_BYTES);
  expect(() => decodeTextFile(spaces, "a.txt")).toThrow("a.txt is larger than the limit of 16 MB");
});
