import fc from "fast-check";
import { expect, test } from "vitest";
import { expectReferenceValues, readReference } from "../../../fixtures/reference.ts";
import { ClutterscopeError, evaluate, readChirp } from "../index.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { MAX_CFG_BYTES } from "./cfg-lines.ts";
import { limitsOf } from "./waveform.ts";

const CASES = readReference("chirps");
const CFG = CASES[1].text;
const LOW_POWER = CASES[3].text;
const SECOND_PROFILE = "profileCfg 1 77 7 3 39 0 0 50 1 128 3600 0 0 30\n";

function notesOf(text) {
  const notes = [];
  readChirp(text, { onNote: (note) => notes.push(note) });
  return notes.join("\n");
}

test.each(CASES)("reference chirp %# is read, and evaluates as it is", (reference) => {
  const scenario = readChirp(reference.text);
  expectReferenceValues(scenario, reference);
  expect(scenario.targetRangeM).toBe(scenario.maxRangeM < 10 ? scenario.maxRangeM / 2 : undefined);
  expect(evaluate(scenario).pdc).toBeGreaterThan(0);
});

const asLog = (text) => text.replace(/^.+$/gm, "mmwDemo:/>$&\r\nDone\n\r");

test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${CFG.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\uFEFF${CFG}`, "utf16le")],
  ["a Windows-1252 comment", Buffer.from(`% 60 µs\n${CFG}`, "latin1")],
  ["tabs and indents", CFG.replaceAll(" ", " \t").replaceAll("\n", " \n  ")],
  ["a web page's spaces", CFG.replaceAll(" ", "\u00a0")],
  ["trailing comments", CFG.replaceAll("\n", "% 1 2 3\n")],
  ["the visualizer's header", `% *****\n% Frequency:77\n%${SECOND_PROFILE}flushCfg\n${CFG}`],
  ["a console's log", asLog(`sensorStop\n${CFG}sensorStart`)],
  ["letters after a mask", CFG.replace("channelCfg 15", "channelCfg 15a")],
  ["everything twice", CFG + CFG],
  ["a frame that is replaced", `frameCfg 0 0 8 0 100 1 0\n${CFG}`],
  ["an unused chirp of another profile", `${CFG}${SECOND_PROFILE}chirpCfg 2 2 1 0 5 0 0 1`],
])("a file with %s reads like a clean one", (_, file) => {
  expect(readChirp(file)).toEqual(readChirp(CFG));
});

test("the profile is the one that the frame's chirps name", () => {
  const text = `${CFG}${SECOND_PROFILE}chirpCfg 0 1 1 0 0 0 0 1`;
  expect(readChirp(text).pulseIntervalS).toBe(92e-6);
  expect(notesOf(text)).toContain("Only profile 1 is read");
});

test("a falling chirp has the bandwidth of its slope's size, about a lower carrier", () => {
  const falling = readChirp(CFG.replace(" 30 .5", " -30 .5"));
  expect(falling).toEqual({ ...readChirp(CFG), carrierHz: 76.037e9 });
});

test("complex 2x sampling halves the range limit", () => {
  const { maxRangeM } = readChirp(CFG.replace("adcCfg 2 1", "adcCfg 2 2"));
  expect(maxRangeM).toBeCloseTo(22.48443435 / 2, 6);
});

test("the limits are c / 2B and λ / 4T", () => {
  const { resolutionM, maxSpeedMps } = limitsOf(readChirp(CFG));
  expect(resolutionM).toBeCloseTo(0.09759, 5);
  expect(maxSpeedMps).toBeCloseTo(2.6704, 4);
});

test("the notes say what was chosen, and what no file gives", () => {
  expect(notesOf(CFG)).toMatch(/^No \.cfg file gives the power/);
  expect(notesOf(`frameCfg 0 0 8\n${CFG}`)).toContain("Line 8 gives frameCfg again");
  expect(notesOf(LOW_POWER)).toMatch(/targetRangeM is set.*\nfarFieldM is set/);
});

test.each([
  [`${CFG}${SECOND_PROFILE}chirpCfg 1 1 1 0 0 0 0 1`, /line 9: .*several profiles/],
  [CFG.replace("chirpCfg 1 1 0", "chirpCfg 1 1 3"), /line 5: No profileCfg defines profile 3/],
  [CFG.replace("chirpCfg 1 1 0 0 0", "chirpCfg 1 1 0 0 2"), /line 5: .*changes .* slope/],
  [`${CFG}advFrameCfg 2 0 0 1 0`, /line 8: .*subframes/],
  [`dfeDataOutputMode 2\n${CFG}`, /line 1: .*continuous/],
  [CFG.replace(" 256 ", " 512 "), /line 3: Sampling outlasts the ramp/],
  [CFG.replace(" 6.5 ", " 6,5 "), /line 3: Field 4 of profileCfg.*"6,5"/],
  [CFG.replace(" 30 .5", " 0 .5"), /line 3: A slope of 0/],
  [CFG.replace(" 30 .5", " 3000 .5"), /line 3: .*bandwidthHz/],
  [CFG.replace(" 256 5000 0 0 30", ""), /line 3: profileCfg ends before field 10/],
  [CFG.replace("0 1 32", "0 1 5000"), /line 7: .*the loops.*4096/],
  [CFG.replace("0 1 32", "1 0 32"), /line 7: .*the last chirp/],
  [CFG.replace("channelCfg 15", "channelCfg 0xF"), /line 1: .*receiver mask/],
  [CFG.replace("adcCfg 2 1\n", ""), /has no adcCfg line/],
  [`${CFG}Error -1`, /line 7: The chip answered/],
  [LOW_POWER.replace("400 64", "400 1"), /line 4: .*single burst/],
  [LOW_POWER.replace("2 0 400", "2 4 400"), /line 4: .*accumulates/],
  [LOW_POWER.replace("400", "90"), /line 4: .*outlasts its period/],
  [CFG + LOW_POWER, /line 9: .*low-power/],
  ["", /not a TI mmWave/],
  [CFG.padEnd(MAX_CFG_BYTES + 1), /limit of 1 MB/],
  [{}, /text or a Uint8Array/],
])("what cannot be read is named: %#", (file, message) => {
  expect(() => readChirp(file)).toThrow(message);
});

test("a damaged file gives an accepted scenario, or an error of ours", () => {
  const word = fc.oneof(
    fc.constantFrom("", "\n", "%", "0", "-1", "1e999", "1e-320", "NaN", "511", "frameCfg", ":/>"),
    fc.double().map(String),
    fc.nat(600).map(String),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), word), { minLength: 1, maxLength: 3 });
  let readCount = 0;
  const property = fc.property(fc.constantFrom(...CASES), edits, ({ text }, changes) => {
    const words = text.split(" ");
    for (const [at, changed] of changes) words[at % words.length] = changed;
    let scenario;
    try {
      scenario = readChirp(words.join(" "));
    } catch (error) {
      expect(error).toBeInstanceOf(ClutterscopeError);
      return;
    }
    expect(resolveScenario(scenario)).toMatchObject(scenario);
    readCount++;
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(readCount).toBeGreaterThan(300);
});
