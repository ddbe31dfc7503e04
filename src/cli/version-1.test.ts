import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicNames } from "../../fixtures/public-names.ts";
import { readDocumentFile } from "../core/document/document-file.ts";
import { DEFAULT_DOCUMENT } from "../core/document/document.ts";
import { readFragment } from "../core/document/link.ts";
import { openSavedFile } from "../core/document/saved-file.ts";
import { readSceneFile } from "../core/document/scene-file.ts";
import { DEFAULT_SCENARIO, evaluate, field, simulate, site } from "../core/index.ts";

const bytesOf = (name) => readFileSync(`${import.meta.dirname}/../../fixtures/version-1/${name}`);
const textOf = (name) => bytesOf(name).toString();
const expected = JSON.parse(textOf("expected.json"));

const { scenario, settings, pins, survey } = expected.document;
const column = (values) => Float64Array.from(values, (value) => value ?? NaN);
const DOCUMENT = {
  plan: null,
  picture: null,
  ...expected.document,
  scenario: { ...DEFAULT_SCENARIO, ...scenario },
  settings: { ...DEFAULT_DOCUMENT.settings, ...settings },
  pins: pins.map((pin) => ({ ...pin, scenario: { ...DEFAULT_SCENARIO, ...pin.scenario } })),
  survey: { ...survey, x: column(survey.x), y: column(survey.y), rcsM2: column(survey.rcsM2) },
};

function expectNumbers(actual, recorded, tolerance) {
  for (const [key, value] of Object.entries(recorded)) {
    expect(Math.abs(actual[key] - value), key).toBeLessThanOrEqual(tolerance * Math.abs(value));
  }
}

test("the link and the files open whole", () => {
  expect(readFragment(textOf("link.txt"))).toEqual({ document: DOCUMENT, problems: [] });
  expect(readDocumentFile(bytesOf("document.json"))).toEqual(DOCUMENT);
  expect(readSceneFile(bytesOf("scene.json"), "scene.json")).toEqual(DOCUMENT.scene);
  expect(openSavedFile({ file: bytesOf("scenario.json"), name: "scenario.json" })).toEqual({
    parts: { scenario: DOCUMENT.scenario },
  });
});

test("they give the results that they gave", async () => {
  const { scenario, seed, pins, scene, survey, settings } = DOCUMENT;
  const heading = settings["site.heading"];
  expectNumbers(evaluate(scenario), expected.evaluate, 1e-9);
  expectNumbers(evaluate(pins[0].scenario), { pdc: expected.pinnedPdc }, 1e-9);
  expectNumbers(site(survey, scenario, { heading }), expected.site, 1e-9);
  expectNumbers(await simulate(scenario, { trials: 2000, seed }), expected.simulate, 1e-9);
  // The solver works in single precision.
  expectNumbers((await field(scene)).probes, expected.probes, 1e-5);
});

test("nothing public is removed or changed", async () => {
  const today = await publicNames();
  const frozen = textOf("public-names.txt").trim().split(/\r?\n/);
  expect(frozen.filter((line) => !today.includes(line))).toEqual([]);
});
