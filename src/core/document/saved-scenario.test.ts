import { describe, expect, it } from "vitest";
import { DEFAULT_SCENE } from "../fdtd/scene.ts";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { applyPreset, PRESETS } from "../scenario/presets.ts";
import { writeDocumentFile } from "./document-file.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { openSavedFile } from "./saved-file.ts";
import { savedName, scenarioFileName, writeScenarioFile } from "./saved-scenario.ts";
import { writeSceneFile } from "./scene-file.ts";

const open = (file) => openSavedFile({ file, name: "mine.json" });

describe("a scenario's file", () => {
  it.each(PRESETS)("brings back $name exactly, and nothing else", (preset) => {
    const scenario = applyPreset(preset, DEFAULT_SCENARIO);
    expect(open(writeScenarioFile(scenario))).toEqual({ parts: { scenario } });
  });

  it("opens as Windows saves it", () => {
    const { parts } = open(Buffer.from('\ufeff{"targetRangeM": 20}\r\n', "utf16le"));
    expect(parts.scenario.targetRangeM).toBe(20);
  });

  it("may be a whole document", () => {
    const document = { ...DEFAULT_DOCUMENT, view: "paper", seed: 7 };
    expect(open(writeDocumentFile(document)).parts).toMatchObject({ view: "paper", seed: 7 });
  });

  it("opens the first of a list, and says so", () => {
    const { parts, note } = open('[{"targetRangeM": 20}, {"targetRangeM": 30}]');
    expect(parts.scenario.targetRangeM).toBe(20);
    expect(note).toContain("a list of 2");
  });

  it.each([writeSceneFile({ ...DEFAULT_SCENE, sizeM: 12 }), '{"sizeM": 12, "carrierHz": 1e9}'])(
    "takes a scene to the wave lab",
    (file) => {
      expect(open(file).parts).toEqual({ view: "waves", scene: { ...DEFAULT_SCENE, sizeM: 12 } });
    },
  );

  it.each([
    ["", "mine.json is empty"],
    ["[]", "empty list"],
    ["x,y\n1,2", "line 1"],
    ['{"v": 2}', "newer version"],
    ['{"targetRangeM": -1}', "targetRangeM is -1"],
    ['{"target": 20, "txPowerDbm": 0, "lossDb": 1}', "Did you mean targetRangeM?"],
    ['{"__proto__": {}}', 'Unknown key "__proto__"'],
  ])("names what is wrong with %j", (file, cause) => {
    expect(() => open(file)).toThrow(cause);
  });
});

describe("a typed name", () => {
  it("is kept on one line, and never cut inside a character", () => {
    expect(savedName("  <b>a</b>\n\u202eb ")).toBe("<b>a</b> b");
    expect(savedName(`a${"😀".repeat(100)}`)).toBe(`a${"😀".repeat(39)}`);
  });

  it.each([
    ["Hall 3", "Hall 3.json"],
    ["hall.JSON", "hall.json"],
    ["../a/b: c?", "a b c.json"],
    ["--set", "set.json"],
    ["...", "scenario.json"],
    ["NUL", "scenario NUL.json"],
    ["雷".repeat(200), `${"雷".repeat(60)}.json`],
  ])("%j makes a safe file name", (name, fileName) => {
    expect(scenarioFileName(name)).toBe(fileName);
  });
});
