import { deflateRawSync, deflateSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { MAX_PINS_BYTES } from "./link-pins.ts";
import { readFragment, writeFragment } from "./link.ts";
import { cachedPacker, packJson, unpackJson } from "./packed-json.ts";
import { freeName, MAX_PIN_NAME_LENGTH } from "./pins.ts";

const pin = (name, changes = {}) => ({ name, scenario: { ...DEFAULT_SCENARIO, ...changes } });

function open(text) {
  const { document, problems } = readFragment(`#targetRangeM=20&pins=${text}`);
  expect(document.scenario.targetRangeM).toBe(20);
  return { pins: document.pins, messages: problems.map(({ message }) => message) };
}

describe("packed JSON", () => {
  test("any value survives, and zlib agrees both ways", () => {
    const property = fc.property(fc.json({ stringUnit: "binary" }), (given) => {
      const json = JSON.stringify(JSON.parse(given));
      const text = packJson(JSON.parse(json));
      expect(text).toMatch(/^[\w-]+$/);
      expect(inflateRawSync(Buffer.from(text, "base64url")).toString()).toBe(json);
      const foreign = [
        deflateRawSync(json).toString("base64url"),
        deflateSync(json).toString("base64"),
      ];
      for (const each of [text, ...foreign])
        expect(unpackJson("scene", each, 1e6)).toEqual(JSON.parse(json));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("a text of many slices reads whole, up to exactly the limit", () => {
    const value = Array.from({ length: 4000 }, (_, index) => `é雷${Math.sin(index)}`);
    const bytes = Buffer.byteLength(JSON.stringify(value));
    const text = packJson(value);
    expect(unpackJson("scene", text, bytes)).toEqual(value);
    expect(() => unpackJson("scene", text, bytes - 1)).toThrow(`more than the ${bytes - 1} bytes`);
  });

  test("a bomb is refused before its end is reached", () => {
    // Its end is missing, which would be the complaint if unpacking got that far.
    const bomb = deflateRawSync(Buffer.alloc(8e6, " ")).subarray(0, -100);
    expect(open(bomb.toString("base64url")).messages).toEqual([
      `pins holds more than the ${MAX_PINS_BYTES} bytes that it may unpack to.`,
    ]);
  });

  test("a value is packed once", () => {
    const toJson = vi.fn((value) => value);
    const [pack, value] = [cachedPacker(toJson), [1]];
    expect(pack(value)).toBe(pack(value));
    expect(toJson).toHaveBeenCalledOnce();
  });
});

describe("pins in a link", () => {
  test("only changed keys are written, and hostile names stay as they are", () => {
    const pins = [
      pin("<img src=x onerror=alert(1)>", { carrierHz: 0.1 + 24e9, antenna: "array" }),
      pin("a&b=c#%zz P_DC"),
      pin("__proto__"),
      pin("رادار 雷达 👩‍🔬"),
    ];
    const fragment = writeFragment({ ...DEFAULT_DOCUMENT, pins });
    expect(readFragment(fragment)).toEqual({
      document: { ...DEFAULT_DOCUMENT, pins },
      problems: [],
    });
    const [first] = unpackJson("pins", fragment.replace("#v=1&pins=", ""), 1000);
    expect(first.scenario).toEqual({ carrierHz: 0.1 + 24e9, antenna: "array" });
  });

  test.each([
    [
      { name: "Bad", scenario: { targetRangeM: -1 } },
      /pin 2, "Bad", is left out. targetRangeM is -1/,
    ],
    [{ name: "Bad", scenario: JSON.parse('{"__proto__":1}') }, /Unknown key "__proto__"/],
    [{ name: "Bad", senario: {} }, /Did you mean scenario/],
    [{ name: 7 }, /pin 2 is left out. name is 7/],
    [{ name: " \n" }, /not empty/],
    [null, /It is null/],
  ])("the bad pin %j is named, and the others kept", (bad, message) => {
    expect(open(packJson([{ name: "A", scenario: {} }, bad, { name: "B" }]))).toEqual({
      pins: [pin("A"), pin("B")],
      messages: [expect.stringMatching(message)],
    });
  });

  test("a fifth pin is left out, and a flood of bad ones makes a short notice", () => {
    const five = open(packJson(Array(5).fill({ name: "A" })));
    expect(five.pins.map(({ name }) => name)).toEqual(["A", "A (2)", "A (3)", "A (4)"]);
    expect(five.messages).toEqual([expect.stringContaining("from pin 5 on")]);
    expect(open(packJson(Array(9000).fill(0))).messages).toHaveLength(9);
  });

  test("a link cut anywhere says so", () => {
    const text = packJson([{ name: "Forest", scenario: { targetRangeM: 100 } }]);
    for (let length = 0; length < text.length - 2; length++)
      expect(open(text.slice(0, length)).messages).toEqual([expect.stringContaining("cut short")]);
  });

  test("stray bytes and stray JSON give a notice, never a throw", () => {
    const bytes = fc.uint8Array().map((array) => Buffer.from(array).toString("base64url"));
    const json = fc
      .jsonValue()
      .filter((value) => JSON.stringify(value) !== "[]")
      .map(packJson);
    const property = fc.property(fc.oneof(bytes, json), (text) => {
      expect(open(text).messages[0]).toContain("pins");
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test("a name is tidied, and cut between characters", () => {
    expect(freeName(" a\n\u202eb\0 ", [])).toBe("a b");
    const { pins, messages } = open(packJson([{ name: `x${"😀".repeat(500)}` }]));
    expect(pins[0].name).toBe(`x${"😀".repeat(MAX_PIN_NAME_LENGTH / 2 - 1)}`);
    expect(messages).toEqual([expect.stringContaining("is cut")]);
  });
});
