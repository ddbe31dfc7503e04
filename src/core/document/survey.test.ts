import { describe, expect, test } from "vitest";
import { DEFAULT_SCENE } from "../fdtd/scene.ts";
import { readDocumentFile, openDocument, writeDocumentFile } from "./document-file.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { fitsInLink, MAX_LINKED_SURVEY_BYTES, mentionOf } from "./link-survey.ts";
import { scenarioFromLink } from "./link-scenario.ts";
import { readFragment, writeFragment } from "./link.ts";
import { packJson } from "./packed-json.ts";

const SMALL = {
  name: "Plot <7> & é.csv",
  x: Float64Array.of(512345.678, 512346.1, 0.1 + 0.2),
  y: Float64Array.of(5412345.678, 5412350, -1e-7),
  rcsM2: Float64Array.of(0.5, NaN, 0),
  notes: ["Feet were turned into metres."],
};

function surveyOf(count, first = 0) {
  const along = (step) => Float64Array.from({ length: count }, (_, i) => Math.sin(step * i));
  return { name: "wood.csv", x: along(1).fill(first, 0, 1), y: along(2), rcsM2: null, notes: [] };
}

function documentOf(survey) {
  const { settings, scenario } = DEFAULT_DOCUMENT;
  return {
    ...DEFAULT_DOCUMENT,
    view: "site",
    scenario: { ...scenario, targetRangeM: 20 },
    settings: { ...settings, "site.x0": -1, "site.radarY": 5412347.125, "site.heading": 30 },
    survey,
  };
}

describe("a survey in a link", () => {
  test("a small one comes back bit for bit", () => {
    const document = documentOf(SMALL);
    expect(readFragment(writeFragment(document))).toEqual({ document, problems: [] });
  });

  test.each([3000, 20_000])("one of %i points is only mentioned", (count) => {
    const survey = surveyOf(count);
    const fragment = writeFragment(documentOf(survey));
    expect(fitsInLink(survey)).toBe(false);
    expect(fragment.length).toBeLessThan(200);
    expect(scenarioFromLink(fragment).targetRangeM).toBe(20);

    const { document, problems } = readFragment(fragment, [surveyOf(count, 0.5)]);
    expect(problems.map(({ message }) => message).join()).toContain(`"wood.csv", of ${count}`);
    expect(document).toEqual({ ...documentOf(null), settings: DEFAULT_DOCUMENT.settings });

    const held = readFragment(fragment, [SMALL, survey]);
    expect(held.problems).toEqual([]);
    expect(held.document.survey).toBe(survey);
    expect(held.document.settings).toEqual(documentOf(survey).settings);
  });

  test("a mention tells a survey from its mirror image, and an older one still reads", () => {
    const survey = surveyOf(6000);
    const mirrored = { ...survey, x: survey.x.map((x) => -x) };
    expect(readFragment(writeFragment(documentOf(survey)), [mirrored]).document.survey).toBeNull();
    const older = packJson({ ...mentionOf(survey), digest: undefined });
    expect(readFragment(`#survey=${older}`, [survey]).document.survey).toBe(survey);
  });

  test.each([
    [[], "must be an object"],
    [{ y: [] }, "x is undefined, but must be a list"],
    [{ x: [1], y: [2], widthM: [-1] }, "widthM of point 1 is -1"],
    [{ x: [1, 2], y: [1] }, "2 values of x, but 1 of y"],
    [{ x: [1, null], y: [1, 2] }, "x of point 2 is null"],
    [{ x: [1], y: ["2"] }, 'y of point 1 is "2"'],
    [{ x: [1], y: [2], rcsM2: [-1] }, "point 1 is -1"],
    [{ x: [1], y: [2], notes: [3] }, "notes"],
    [{ x: [1], y: [2], nam: "a" }, "Did you mean name"],
    [{ name: "a".repeat(MAX_LINKED_SURVEY_BYTES) }, "may unpack to"],
  ])("bad survey %# is named, and the rest stands", (survey, words) => {
    const { document, problems } = readFragment(`#seed=3&site.x0=5&survey=${packJson(survey)}`);
    expect(document).toEqual({ ...DEFAULT_DOCUMENT, seed: 3 });
    expect(problems.map(({ key }) => key)).toEqual(["survey"]);
    expect(problems[0].message).toContain(words);
  });
});

describe("a document's file", () => {
  const base = documentOf(SMALL);
  const whole = {
    ...base,
    seed: 9,
    settings: { ...base.settings, "paper.axes": ["4a:x"] },
    pins: [{ name: "Near", scenario: base.scenario }],
    scene: DEFAULT_SCENE,
  };

  test.each([whole, documentOf(surveyOf(20_000)), DEFAULT_DOCUMENT])("%# opens again", (saved) => {
    expect(readDocumentFile(writeDocumentFile(saved))).toEqual(saved);
  });

  test("opens once an editor has saved it as UTF-16 with CRLF", () => {
    const text = `\uFEFF${writeDocumentFile(whole).replaceAll("\n", "\r\n")}`;
    expect(readDocumentFile(Buffer.from(text, "utf16le"))).toEqual(whole);
  });

  test("a plain scenario sets only the scenario", () => {
    const parts = openDocument({ file: '{"v": 1, "targetRangeM": 20}', name: "a.json" });
    expect(parts).toEqual({ scenario: base.scenario });
  });

  test.each([
    ['{"v": 2, "future": 1}', "newer version"],
    ['{"site.headng": 1}', "Did you mean site.heading"],
    ['{"site.heading": "north"}', "site.heading is"],
    ['{"pins": [{"name": ""}]}', "pin 1"],
    ['{"survey": {"x": [1, 2', "not valid JSON"],
    ["[]", "an object of keys"],
  ])("refuses %s", (text, words) => {
    expect(() => readDocumentFile(text)).toThrow(words);
  });
});
