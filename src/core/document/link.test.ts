import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readScene } from "../fdtd/read-scene.ts";
import { readDraftPlan } from "../plan/plan.ts";
import { DEFAULT_SCENARIO, PARAMETERS, SCENARIO_KEYS } from "../scenario/parameters.ts";
import { resolveScenario, withChanges } from "../scenario/resolve.ts";
import { readDocumentFile, writeDocumentFile } from "./document-file.ts";
import { DEFAULT_DOCUMENT, VIEWS } from "./document.ts";
import { EMBED_FIGURES } from "./embed.ts";
import { LINK_KEYS } from "./link-keys.ts";
import { MAX_LINK_LENGTH, MAX_LINK_KEYS } from "./link-pairs.ts";
import { scenarioFromLink } from "./link-scenario.ts";
import { readFragment, writeFragment } from "./link.ts";
import { SETTINGS } from "./settings/index.ts";
import { surveyFromJson } from "./survey-json.ts";

const PAGE = "https://example.org/radar/";
const FRAGMENT = "#v=1&view=paper&bandwidthHz=1e9&targetRangeM=20";
const SHARED = {
  ...DEFAULT_DOCUMENT,
  view: "paper",
  scenario: { ...DEFAULT_SCENARIO, targetRangeM: 20, bandwidthHz: 1e9 },
};

function valuesOf(field) {
  if (field.kind === "choice") return fc.constantFrom(...Object.keys(field.options));
  if (field.kind === "list")
    return fc.uniqueArray(fc.stringMatching(field.pattern), { maxLength: 3 });
  const { min, max } = field;
  const numbers = field.whole ? fc.integer({ min, max }) : fc.double({ min, max, noNaN: true });
  const withoutMinusZero = numbers.map((value) => value + 0);
  return fc.oneof(withoutMinusZero, fc.constant(field.default));
}

function recordsOf(table) {
  const entries = Object.entries(table).map(([key, field]) => [key, valuesOf(field)]);
  return fc.record(Object.fromEntries(entries));
}

const between = (min, max) => valuesOf({ min, max, default: max });
const few = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const place = between(-1e6, 1e6);

const embeds = fc.record({
  figure: fc.constantFrom(...EMBED_FIGURES),
  sliders: fc.shuffledSubarray([...SCENARIO_KEYS]),
});
const scenes = fc
  .record({
    sizeM: between(1e-4, 1e6),
    scatterers: few(fc.record({ x: place, y: place, radiusM: between(1e-9, 1e6) }), 2),
    walls: few(
      fc.record({ from: few(place, 2), to: few(place, 2), permittivity: between(1, 100) }),
      1,
    ),
    target: fc.option(few(place, 2)),
  })
  .map(readScene);
const surveys = fc
  .constantFrom(0, 3)
  .chain((count) =>
    fc.record({
      name: fc.string({ unit: "binary" }),
      x: few(place, count),
      y: few(place, count),
      rcsM2: fc.option(few(fc.option(between(0, 1e12)), count)),
      widthM: fc.option(few(fc.option(between(0, 1e4)), count)),
    }),
  )
  .map(surveyFromJson);
const point = few(place, 2);
const upToFive = (item) => fc.array(item, { maxLength: 5 });
/** Most of these have problems, as a plan has while it is drawn. */
const plans = fc
  .record({
    radars: upToFive(fc.record({ x: place, y: place, headingDeg: between(-360, 360) })),
    walls: upToFive(fc.record({ from: point, to: point, lossDb: between(0, 100) })),
    zone: fc.option(
      fc.oneof(fc.record({ area: upToFive(point) }), fc.record({ line: upToFive(point) })),
    ),
    mounts: upToFive(upToFive(point)),
    places: upToFive(point),
  })
  .map(readDraftPlan);

describe("writeFragment", () => {
  test("writes only what differs from the defaults", () => {
    expect(writeFragment(DEFAULT_DOCUMENT)).toBe("#v=1");
    expect(writeFragment(SHARED)).toBe(FRAGMENT);
  });

  test("writes a list legibly", () => {
    const settings = { ...DEFAULT_DOCUMENT.settings, "paper.axes": ["4a:x", "5c:y"] };
    expect(writeFragment({ ...DEFAULT_DOCUMENT, settings })).toBe("#v=1&paper.axes=4a:x,5c:y");
  });

  test("every document survives a trip through a URL or a file, bit for bit", () => {
    const scenario = recordsOf(PARAMETERS).map((given) => withChanges(given, {}));
    const pin = fc.record({ name: fc.stringMatching(/^[!-~]{1,20}$/), scenario });
    const documents = fc.record({
      view: fc.constantFrom(...VIEWS),
      step: fc.integer({ min: 1, max: 8 }),
      scenario,
      embed: fc.option(embeds),
      scene: fc.option(scenes),
      survey: fc.option(surveys),
      plan: fc.option(plans),
      picture: fc.constant(null),
      pins: fc.uniqueArray(pin, { maxLength: 4, selector: ({ name }) => name }),
      seed: fc.maxSafeNat(),
      settings: recordsOf(SETTINGS),
    });
    const property = fc.property(documents, (document) => {
      const { href } = new URL(writeFragment(document), PAGE);
      expect(readFragment(href)).toEqual({ document, problems: [] });
      expect(scenarioFromLink(href)).toEqual(document.scenario);
      expect(readDocumentFile(writeDocumentFile(document))).toEqual(document);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe("readFragment", () => {
  test.each([
    "",
    "#",
    "#v=1",
    PAGE,
    `${PAGE}?utm_source=mail`,
    "#pathLossAtFarField=null",
    "#paper.axes=",
  ])("%j is the defaults", (link) =>
    expect(readFragment(link)).toEqual({ document: DEFAULT_DOCUMENT, problems: [] }),
  );

  test.each([
    ["no hash", FRAGMENT.slice(1)],
    ["a doubled hash", `#${FRAGMENT}`],
    ["a plus", FRAGMENT.replace("1e9", "1e+9")],
    ["an escaped plus", FRAGMENT.replace("1e9", "1E%2B9")],
    ["a plus turned to a space", FRAGMENT.replace("1e9", "1e%209")],
    ["HTML ampersands", FRAGMENT.replaceAll("&", "&amp;")],
    ["stray ampersands", `${FRAGMENT.replaceAll("&", "&&")}&`],
    ["a wrapped line", PAGE + FRAGMENT.replace("Range", "Ra\r\n  nge")],
    ["angle brackets", ` <${PAGE}${FRAGMENT}>\n`],
    ["the end of a sentence", `${PAGE}${FRAGMENT}).`],
    ["an escaped fragment", PAGE + encodeURIComponent(FRAGMENT)],
    ["a key repeated alike", `${FRAGMENT}&targetRangeM=2e1`],
  ])("reads a link with %s like a clean one", (_, link) => {
    expect(readFragment(link)).toEqual({ document: SHARED, problems: [] });
  });

  test.each([
    ["clutterRcsM2=-1", "bad-value"],
    ["clutterRcsM2=", "bad-value"],
    ["txPowerDbm", "bad-value"],
    ["clutterRcsM2=0,5", "bad-value"],
    ["clutterRcsM2=1%205", "bad-value"],
    ["clutterRcsM2=0x10", "bad-value"],
    ["clutterRcsM2=1e999", "bad-value"],
    ["clutterRcsM2=null", "bad-value"],
    ["clutterRcsM2=%E0%A4%A", "bad-value"],
    ["targetRangeM=NaN", "bad-value"],
    ["cellModel=constructor", "bad-value"],
    ["view=nowhere", "bad-value"],
    ["seed=1.5", "bad-value"],
    ["paper.axes=4a:z", "bad-value"],
    ["v=one", "bad-value"],
    ["v=2", "newer-version"],
    ["survey=abc", "bad-value"],
    ["step=9", "bad-value"],
    ["step=1.5", "bad-value"],
    ["__proto__=1", "unknown-key"],
    ["waves.densty=1", "unknown-key"],
    ["%=1", "unknown-key"],
  ])("names %s and applies the rest", (piece, code) => {
    const [key] = piece.split("=");
    const { document, problems } = readFragment(FRAGMENT.replace("&", `&${piece}&`));
    expect(document).toEqual(SHARED);
    expect(problems).toMatchObject([{ code, key, message: expect.stringContaining(key) }]);
  });

  test("names every bad key, a newer version first", () => {
    const { problems } = readFragment("#bandwidth=5&weibullShape=99&v=3");
    expect(problems.map(({ key }) => key)).toEqual(["v", "bandwidth", "weibullShape"]);
    expect(problems[0].message).toContain("newer version");
    expect(problems[1].message).toContain("bandwidthHz");
  });

  test("takes the last of a repeated key, and says so", () => {
    const { document, problems } = readFragment("#targetRangeM=20&targetRangeM=30");
    expect(document.scenario.targetRangeM).toBe(30);
    expect(problems[0].message).toBe("targetRangeM is given twice, as 20 and then as 30.");
  });

  test("moves a target out of the far-field radius, and names both", () => {
    const { document, problems } = readFragment("#farFieldM=25");
    expect(document.scenario).toMatchObject({ farFieldM: 25, targetRangeM: 25 });
    expect(problems[0].message).toMatch(/targetRangeM.*farFieldM/);
    expect(readFragment("#targetRangeM=2&farFieldM=1").problems).toEqual([]);
  });

  test("refuses a link past its limits", () => {
    for (const excess of ["0".repeat(MAX_LINK_LENGTH), "&a=1".repeat(MAX_LINK_KEYS)]) {
      expect(readFragment(FRAGMENT + excess)).toMatchObject({
        document: DEFAULT_DOCUMENT,
        problems: [{ code: "too-large" }],
      });
    }
  });

  test("any text gives a valid document", () => {
    const key = fc.oneof(fc.constantFrom("v", ...LINK_KEYS.keys()), fc.string());
    const value = fc.oneof(fc.double(), fc.nat(50), fc.string({ unit: "binary" }), fc.string());
    const pieces = fc.array(fc.tuple(key, value).map((pair) => pair.join("=")));
    const property = fc.property(pieces, (pairs) => {
      const { document } = readFragment(`#${pairs.join("&")}`);
      expect(resolveScenario(document.scenario)).toEqual(document.scenario);
      expect(readFragment(writeFragment(document))).toEqual({ document, problems: [] });
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

describe("scenarioFromLink", () => {
  test("ignores every page key, good or bad", () => {
    const pageKeys =
      "view=site&seed=x&pins=a&scene=b&survey=c&step=2&embed&learn.a=1&waves.density=-1";
    expect(scenarioFromLink(`${PAGE}${FRAGMENT}&${pageKeys}`)).toEqual(SHARED.scenario);
  });

  test.each([
    ["targetRange=20", "unknown-key"],
    ["nowhere.x=1", "unknown-key"],
    ["targetRangeM=far", "bad-value"],
    ["farFieldM=25", "bad-value"],
    ["later=1&v=2", "newer-version"],
  ])("throws on %s", (piece, code) => {
    expect(() => scenarioFromLink(`${PAGE}#${piece}`)).toThrow(expect.objectContaining({ code }));
  });
});
