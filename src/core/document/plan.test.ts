import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readPlan } from "../plan/plan.ts";
import { EMPTY_SURVEY } from "../survey/survey.ts";
import { readDocumentFile } from "./document-file.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { mentionOf } from "./link-survey.ts";
import { explainProblems, readFragment, writeFragment } from "./link.ts";
import { packJson } from "./packed-json.ts";
import { openSavedFile } from "./saved-file.ts";
import { readSavedEntry } from "./saved-scenario.ts";
import { surveyFromJson } from "./survey-json.ts";

const textOf = (name) =>
  readFileSync(`${import.meta.dirname}/../../../fixtures/version-1-plan/${name}`, "utf8");
const expected = JSON.parse(textOf("expected.json"));
const plan = JSON.parse(textOf("plan.json"));
delete plan.v;
const survey = surveyFromJson(expected.survey);

test("the frozen link opens whole", () => {
  const { document, problems } = readFragment(textOf("link.txt").trim());
  expect(problems).toEqual([]);
  expect(document).toMatchObject({ scenario: expected.scenario, plan, survey });
  expect([...document.survey.widthM]).toEqual([NaN, 0.6, 1.1]);
});

test("the frozen stored entry opens with its site", () => {
  const [text] = Object.values(JSON.parse(textOf("storage.json")));
  const { scenario, site } = readSavedEntry(text);
  expect(scenario).toMatchObject(expected.scenario);
  expect(readFragment(site)).toMatchObject({ document: { plan, survey }, problems: [] });
});

test("the frozen plan's file opens as a plan, and a scene's walls as a scene", () => {
  const partsOf = (file) => openSavedFile({ file, name: "a.json" }).parts;
  expect(readPlan(JSON.parse(textOf("plan.json")))).toEqual(plan);
  expect(partsOf(textOf("plan.json"))).toEqual({ view: "site", plan });
  expect(partsOf(JSON.stringify({ walls: plan.walls })).view).toBe("site");
  expect(partsOf('{"walls": [{"from": [0, 0], "to": [1, 0]}]}').view).toBe("waves");
  expect(() => readDocumentFile(textOf("plan.json"))).toThrow("holds a plan");
});

test("widths change a survey's hashes, which without them are the first release's", () => {
  const bare = surveyFromJson({ x: [1.5, 3], y: [2, 4.5] });
  const column = Float64Array.of(0.5, 2);
  expect(mentionOf(bare)).toMatchObject({ checksum: 1850437989, digest: 668586480 });
  const digests = [bare, { ...bare, rcsM2: column }, { ...bare, widthM: column }].map(
    (each) => mentionOf(each).digest,
  );
  expect(new Set(digests).size).toBe(3);
});

test("a plan waits for a survey that the link only mentions", () => {
  const x = Float64Array.from({ length: 6000 }, (_, index) => index);
  const link = writeFragment({ ...DEFAULT_DOCUMENT, plan, survey: { ...EMPTY_SURVEY, x, y: x } });
  expect(readFragment(link)).toMatchObject({ document: { plan: null }, missing: { plan } });
});

test("a link cut short in its survey keeps its plan, off the generated sample", () => {
  const reading = readFragment(textOf("link.txt").trim().slice(0, -20));
  expect(reading.document).toMatchObject({ plan, survey: EMPTY_SURVEY });
  expect(explainProblems(reading)[0]).toContain("The plan is shown with no scatterers.");
});

test("a plan from a newer version is left out, and the rest of its link stands", () => {
  const reading = readFragment(`#plan=${packJson({ v: 2 })}&targetRangeM=20`);
  expect(reading.document).toMatchObject({ plan: null, scenario: { targetRangeM: 20 } });
  expect(explainProblems(reading)[0]).toContain("newer version");
});
