import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ClutterscopeError } from "../errors.ts";
import { readPlan } from "../plan/plan.ts";
import { readFragment, writeFragment } from "./link.ts";
import { readDocumentFile, writeDocumentFile } from "./document-file.ts";
import { packJson } from "./packed-json.ts";
import { openSavedFile } from "./saved-file.ts";
import { readSavedEntry } from "./saved-scenario.ts";
import { readSceneFile } from "./scene-file.ts";

const RUNS = { seed: 9, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const fixture = (name) =>
  JSON.parse(readFileSync(`${import.meta.dirname}/../../../fixtures/${name}`, "utf8"));
const WHOLE = { ...fixture("version-1/document.json"), plan: fixture("version-1-plan/plan.json") };

const oddText = fc.oneof(
  fc.constantFrom("__proto__", "constructor", "toString", "v", "\x1b[2J", "\x9b2J", "\u202e", "1"),
  fc.string({ unit: "binary" }),
);
const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(1e308, -1, 0, null, [{ toString: 1 }]),
  oddText,
);

/** A sound value with one key added, or one part replaced, at any depth. */
function damaged(value) {
  if (typeof value !== "object" || value === null) return oddValue;
  const withPart = ([key, part]) =>
    Array.isArray(value) ? value.with(Number(key), part) : { ...value, [key]: part };
  const deeper = Object.entries(value).map(([key, part]) =>
    fc.tuple(fc.constant(key), damaged(part)).map(withPart),
  );
  const added = fc.tuple(oddText, oddValue).map(([key, part]) => ({ ...value, [key]: part }));
  return fc.oneof(oddValue, added, ...deeper);
}

function expectClear(error) {
  expect(error).toBeInstanceOf(ClutterscopeError);
  expect(error.message).toMatch(/^[^\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]{1,600}$/u);
}

function attempt(read) {
  try {
    return read();
  } catch (error) {
    expectClear(error);
    return null;
  }
}

function forAll(arbitrary, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    RUNS,
  );
}

test("a damaged document is refused clearly, or survives a file and a link exactly", () => {
  forAll(damaged(WHOLE), (json) => {
    const file = JSON.stringify(json);
    attempt(() => openSavedFile({ file, name: "a.json" }));
    const document = attempt(() => readDocumentFile(file));
    if (!document) return;
    expect(readDocumentFile(writeDocumentFile(document))).toEqual(document);
    expect(readFragment(writeFragment(document))).toEqual({ document, problems: [] });
  });
});

test.each(["pins", "scene", "survey", "plan"])(
  "a link with damaged %s opens, and says why",
  (key) => {
    forAll(damaged(WHOLE[key]), (json) => {
      const { document, problems } = readFragment(`#${key}=${packJson(json)}&targetRangeM=20`);
      expect(document.scenario.targetRangeM).toBe(20);
      problems.forEach(expectClear);
    });
  },
);

test("a scene's file with any text put in gives a scene or a clear message", () => {
  const text = JSON.stringify(WHOLE.scene);
  forAll(fc.tuple(fc.nat(text.length), fc.nat(5), oddText), ([at, cut, put]) => {
    const bytes = Buffer.from(text.slice(0, at) + put + text.slice(at + cut));
    attempt(() => readSceneFile(bytes, "a.json"));
  });
});

test("a damaged plan gives a plan or a clear message", () => {
  forAll(damaged(WHOLE.plan), (json) => {
    attempt(() => readPlan(json));
    attempt(() => openSavedFile({ file: JSON.stringify(json), name: "a.json" }));
  });
});

test("a damaged stored entry gives a scenario or a clear message", () => {
  const entry = { v: 1, savedAt: "2026-03-01T09:30:00.000Z", scenario: { targetRangeM: 20 } };
  forAll(damaged(entry), (json) => attempt(() => readSavedEntry(JSON.stringify(json))));
});

test.each([
  ["an object in a list", '{"paper.axes": [{}],}', "a list of words"],
  ["deep nesting in a long file", `{"paper.axes": ${"[".repeat(6e4)}${"]".repeat(6e4)}}`, "nests"],
  ["a point at 1e308", '{"survey": {"x": [1e308], "y": [0]}}', "The x of point 1"],
  ["an unseen character", '{"antenna\u200b": "array"}', String.raw`"antenna\u200b"`],
])("%s is refused", (_, file, words) => {
  expect(() => readDocumentFile(file)).toThrow(words);
});

test("numbers as text, words in any case and a code fence read like the clean file", () => {
  const pins = '"pins": [{"name": "20", "scenario": {}}]';
  const loose = `\`\`\`json\n{"v": "1", "targetRangeM": "2e1", "antenna": " Sector", "detector": "OSCFAR", ${pins}}\n\`\`\`\n`;
  expect(readDocumentFile(loose)).toMatchObject({
    scenario: { targetRangeM: 20, antenna: "sector", detector: "osCfar" },
    pins: [{ name: "20" }],
  });
});
