import { parseTree, getNodeValue, printParseErrorCode, visit } from "jsonc-parser";
import { ClutterscopeError } from "../errors.ts";
import { quote } from "../scenario/check-value.ts";
import { decodeText } from "../text/decode.ts";
import { withPlainValues } from "./plain-values.ts";
import { decodeTextFile, MAX_FILE_BYTES } from "./text-file.ts";

/** No format of ours nests a quarter as deep, and the parser recurses. */
export const DEEPEST_NESTING = 32;

const MAX_HAND_TYPED_LENGTH = 100_000;

// Comments and a last comma are common in files typed by hand, and leave no doubt of the meaning.
const LENIENCE = { allowTrailingComma: true };
const STRICTNESS = { disallowComments: true };

/** What a copy from a chat or a README brings with it. Line ends stay, so that lines keep count. */
const OPENING_FENCE = /(?<=^\n{0,9})```\w*(?=\n)/;
const CLOSING_FENCE = "```";

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "a closing }",
  CloseBracketExpected: "a closing ]",
  EndOfFileExpected: "the end of the file",
  UnexpectedEndOfString: "a closing quote",
  UnexpectedEndOfComment: "the end of the comment",
  UnexpectedEndOfNumber: "a complete number",
};
const EXPECTED_OTHERWISE = "a plain number, or text in straight double quotes";

/** Names the spaces that a word processor leaves, which would look like ordinary ones. */
function describeToken(token: string): string {
  if (token === "") return "the end of the file";
  if (/^\s/.test(token)) return "a special space, such as a non-breaking one";
  return token.startsWith('"') ? quote(token.replaceAll('"', "")) : quote(token);
}

function checkSyntax(text: string, name: string): void {
  const keysByDepth: Set<string>[] = [];

  function refuse(line: number, column: number, problem: string): never {
    const place = `line ${line + 1}, column ${column + 1}`;
    throw new ClutterscopeError("bad-input", `${name} is not valid JSON at ${place}: ${problem}.`);
  }

  function enter(_offset: number, _length: number, line: number, column: number): void {
    if (keysByDepth.push(new Set()) > DEEPEST_NESTING) {
      refuse(line, column, `it nests more than ${DEEPEST_NESTING} deep`);
    }
  }

  const leave = () => void keysByDepth.pop();

  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = keysByDepth.at(-1)!;
        if (keys.has(key)) refuse(line, column, `the key ${quote(key)} is given twice`);
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const expected = EXPECTED[printParseErrorCode(code)] ?? EXPECTED_OTHERWISE;
        const found = describeToken(text.slice(offset, offset + length));
        refuse(line, column, `expected ${expected}, but found ${found}`);
      },
    },
    text.length > MAX_FILE_BYTES ? STRICTNESS : LENIENCE,
  );
}

function withoutFence(text: string): string {
  if (!OPENING_FENCE.test(text.slice(0, 40))) return text;
  const inside = text.replace(OPENING_FENCE, "").trimEnd();
  return inside.endsWith(CLOSING_FENCE) ? inside.slice(0, -CLOSING_FENCE.length) : inside;
}

/** Undefined unless the text is strict JSON. This is many times quicker than the lenient parser. */
function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function nestsTooDeep(text: string): boolean {
  let depth = 0;
  let isQuoted = false;
  for (let at = 0; at < text.length && depth <= DEEPEST_NESTING; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) at += Number(character === "\\");
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
  }
  return depth > DEEPEST_NESTING;
}

function parseLeniently(text: string, name: string): unknown {
  if (text.trim() === "") throw new ClutterscopeError("bad-input", `${name} is empty.`);
  checkSyntax(text, name);
  return parseStrictly(text) ?? getNodeValue(parseTree(text, [], LENIENCE)!);
}

/** The value in a JSON file, however it was saved. `name` is what messages call the file. */
export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  return withPlainValues(parseLeniently(withoutFence(decodeTextFile(bytes, name)), name));
}

/** The same for a file whose size the caller has checked. Long, sound JSON takes the quick parser. */
export function parseLargeJsonFile(file: Uint8Array | string, name: string): unknown {
  const text = withoutFence(decodeText(file, name));
  const isQuick = text.length > MAX_HAND_TYPED_LENGTH && !nestsTooDeep(text);
  const json = isQuick ? parseStrictly(text) : undefined;
  return withPlainValues(json ?? parseLeniently(text, name));
}
