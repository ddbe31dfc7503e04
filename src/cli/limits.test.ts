import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEEPEST_NESTING } from "../core/document/json-file.ts";
import { LONGEST_LINK, MOST_LINK_KEYS } from "../core/document/link-pairs.ts";
import { MOST_PINS_BYTES } from "../core/document/link-pins.ts";
import { MOST_SCENE_BYTES } from "../core/document/link-scene.ts";
import * as linked from "../core/document/link-survey.ts";
import { MOST_PINS } from "../core/document/pins.ts";
import { LARGEST_FILE_BYTES } from "../core/document/text-file.ts";
import { MOST_BODY_CELLS } from "../core/fdtd/check-fit.ts";
import { SCENE_LIMITS } from "../core/fdtd/scene.ts";
import { readSurvey } from "../core/index.ts";
import { DRAW_BUDGET } from "../core/montecarlo/cost.ts";
import { MOST_SCENES } from "../core/studies/fullwave/fullwave.ts";
import { MOST_SCATTERERS } from "../core/studies/fullwave/rules.ts";
import * as sweep from "../core/studies/solving/sweep-request.ts";
import { MOST_CELL_STEPS, MOST_STEPS } from "../core/studies/waves/pulsed-run.ts";
import { FURTHEST_M } from "../core/survey/read/project.ts";
import { LONGEST_LINE, MOST_COLUMNS } from "../core/survey/read/rows.ts";
import * as survey from "../core/survey/survey.ts";
import { LONGEST_LIST } from "./scenario-input.ts";

const { cells, scatterers, walls, probes, ringsM, rangesM } = SCENE_LIMITS;

/** In the order of the manual's rows. */
const LIMITS = {
  "A link": [
    LONGEST_LINK,
    MOST_LINK_KEYS,
    MOST_PINS,
    MOST_PINS_BYTES,
    MOST_SCENE_BYTES,
    linked.MOST_LINKED_SURVEY_BYTES,
    linked.MOST_LINKED_POINTS,
    linked.LONGEST_LINKED_SURVEY,
  ],
  "A JSON file": [LARGEST_FILE_BYTES, survey.MOST_SURVEY_BYTES, DEEPEST_NESTING, LONGEST_LIST],
  "A survey": [
    survey.MOST_SURVEY_BYTES,
    survey.MOST_SURVEY_POINTS,
    LONGEST_LINE,
    MOST_COLUMNS,
    survey.LARGEST_COORDINATE_M,
    survey.LARGEST_RCS_M2,
    FURTHEST_M,
  ],
  "A simulation": [DRAW_BUDGET],
  "A sweep": [
    sweep.MOST_POINTS,
    sweep.MOST_VALUES.slow,
    sweep.MOST_VALUES.simulated,
    sweep.MOST_DETECTION_POINTS,
  ],
  "A scene": [cells, scatterers, walls, MOST_BODY_CELLS, probes, ringsM, rangesM],
  "An echo": [MOST_STEPS, MOST_CELL_STEPS],
  "A full-wave check": [MOST_SCENES, MOST_SCATTERERS],
};

test("the manual's table holds the limits that the code has", () => {
  const manual = readFileSync(`${import.meta.dirname}/../../docs/limits.md`, "utf8");
  const stated = {};
  for (const [, subject, value] of manual.matchAll(/^\| (.+?) +\|.+\| ([\d,]+) +\|$/gm)) {
    (stated[subject] ??= []).push(Number(value.replaceAll(",", "")));
  }
  expect(stated).toEqual(LIMITS);
});

test("a survey's overlong line is refused by its number", () => {
  const text = `x,y\n1,2\n${"3,".repeat(LONGEST_LINE)}`;
  expect(() => readSurvey(text)).toThrow("Line 3 is longer than the limit");
});
