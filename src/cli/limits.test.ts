import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MAX_CFG_BYTES } from "../core/chirp/cfg-lines.ts";
import { MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from "../core/document/floor-picture.ts";
import { DEEPEST_NESTING } from "../core/document/json-file.ts";
import { MAX_LINK_LENGTH, MAX_LINK_KEYS } from "../core/document/link-pairs.ts";
import { MAX_PINS_BYTES } from "../core/document/link-pins.ts";
import { MAX_PLAN_BYTES } from "../core/document/link-plan.ts";
import { MAX_SCENE_BYTES } from "../core/document/link-scene.ts";
import * as linked from "../core/document/link-survey.ts";
import { MAX_PINS } from "../core/document/pins.ts";
import { MAX_FILE_BYTES } from "../core/document/text-file.ts";
import { MAX_BODY_CELLS } from "../core/fdtd/resolve-scene.ts";
import { SCENE_LIMITS } from "../core/fdtd/scene.ts";
import { readSurvey } from "../core/index.ts";
import { DRAW_BUDGET } from "../core/montecarlo/cost.ts";
import { PLAN_LIMITS } from "../core/plan/plan.ts";
import { MAX_SCENES } from "../core/studies/fullwave/fullwave.ts";
import { MAX_SCATTERERS } from "../core/studies/fullwave/rules.ts";
import * as sweep from "../core/studies/solve/sweep-request.ts";
import { MAX_CELL_STEPS, MAX_STEPS } from "../core/studies/waves/pulsed-run.ts";
import { FURTHEST_M } from "../core/survey/projection.ts";
import { MAX_LINE_LENGTH, MAX_COLUMNS } from "../core/survey/read/rows.ts";
import * as survey from "../core/survey/survey.ts";
import { MAX_LIST_LENGTH } from "./scenario-input.ts";

const { cells, scatterers, walls, probes, ringsM, rangesM } = SCENE_LIMITS;

/** In the order of the manual's rows. */
const LIMITS = {
  "A link": [
    MAX_LINK_LENGTH,
    MAX_LINK_KEYS,
    MAX_PINS,
    MAX_PINS_BYTES,
    MAX_SCENE_BYTES,
    MAX_PLAN_BYTES,
    linked.MAX_LINKED_SURVEY_BYTES,
    linked.MAX_LINKED_POINTS,
    linked.MAX_LINKED_SURVEY_LENGTH,
  ],
  "A JSON file": [MAX_FILE_BYTES, survey.MAX_SURVEY_BYTES, DEEPEST_NESTING, MAX_LIST_LENGTH],
  "A `.cfg` file": [MAX_CFG_BYTES],
  "A survey": [
    survey.MAX_SURVEY_BYTES,
    survey.MAX_SURVEY_POINTS,
    MAX_LINE_LENGTH,
    MAX_COLUMNS,
    survey.MAX_COORDINATE_M,
    survey.MAX_RCS_M2,
    survey.MAX_WIDTH_M,
    FURTHEST_M,
    survey.MAX_SURVEY_BYTES,
    survey.MAX_MARKUP_BYTES,
    survey.MAX_SHEET_CELLS,
  ],
  "A plan": Object.values(PLAN_LIMITS),
  "A floor plan's picture": [MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS],
  "A simulation": [DRAW_BUDGET],
  "A simulation of P_D": [DRAW_BUDGET],
  "Either, with shadows": [DRAW_BUDGET],
  "A sweep": [
    sweep.MAX_POINTS,
    sweep.MAX_VALUES.slow,
    sweep.MAX_VALUES.simulated,
    sweep.MAX_QUICK_DETECTION_POINTS,
    sweep.MAX_DETECTION_POINTS,
  ],
  "A scene": [cells, scatterers, walls, MAX_BODY_CELLS, probes, ringsM, rangesM],
  "An echo": [MAX_STEPS, MAX_CELL_STEPS],
  "A full-wave check": [MAX_SCENES, MAX_SCATTERERS],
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
  const text = `x,y\n1,2\n${"3,".repeat(MAX_LINE_LENGTH)}`;
  expect(() => readSurvey(text)).toThrow("Line 3 is longer than the limit");
});
