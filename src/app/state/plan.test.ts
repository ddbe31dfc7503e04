import { beforeEach, expect, test } from "vitest";
import { DEFAULT_DOCUMENT } from "../../core/document/document.ts";
import { readFragment, writeFragment } from "../../core/document/link.ts";
import { surveyFromJson } from "../../core/document/survey-json.ts";
import { readPlan } from "../../core/plan/plan.ts";
import { EMPTY_SURVEY } from "../../core/survey/survey.ts";
import { changeSettings, useDocument } from "./document-store.ts";
import { beginDrag, endDrag } from "./gesture-store.ts";
import { useNotices } from "./notice-store.ts";
import { changePlan, changeSurveyPoints, currentPlan, planHistory } from "./plan.ts";
import { useSamples } from "./shown-survey.ts";
import { showParts, showSample, showSurvey, useAwaitedSurvey } from "./site.ts";

const wood = surveyFromJson({ name: "wood", x: [0, 20], y: [0, 10] });
const farAway = surveyFromJson({ name: "far", x: [500, 520], y: [0, 10] });
const room = readPlan({ walls: [{ from: [1, 1], to: [4, 1], lossDb: 6 }] });
const now = () => useDocument.getState();
const notices = () => useNotices.getState().notices.map(({ title }) => title);

beforeEach(() => {
  useSamples.setState({ clustered: { survey: wood } });
  useNotices.setState({ notices: [] });
  useDocument.setState(DEFAULT_DOCUMENT);
});

test.each([
  ["", { x: 10, y: 5, headingDeg: 0 }],
  ["site.x1=8&site.radarY=2", { x: 4, y: 2, headingDeg: 0 }],
  ["site.radarX=3&site.radarY=4&site.heading=270", { x: 3, y: 4, headingDeg: 270 }],
])("the link %j is a plan of one radar", (link, radar) => {
  useDocument.setState(readFragment(`#${link}`).document);
  expect(currentPlan().radars).toEqual([radar]);
  expect(currentPlan()).toBe(currentPlan());
});

test("a drag is one step, whose undo brings back the link's radar and leaves the window", () => {
  changeSettings({ "site.radarX": 3 });
  beginDrag();
  for (const x of [4, 5]) changePlan(readPlan({ radars: [{ x, y: 0 }] }));
  endDrag();
  expect(writeFragment(now())).not.toContain("site.radarX");
  changeSettings({ "site.x0": 1 });
  planHistory.undo();
  expect(writeFragment(now())).toBe("#v=1&site.x0=1&site.radarX=3");
  planHistory.redo();
  expect(currentPlan().radars[0].x).toBe(5);
});

test("editing the points leaves the radar where it stood, and shares the plan's history", () => {
  changeSurveyPoints(EMPTY_SURVEY);
  changePlan(room);
  planHistory.undo();
  expect(now()).toMatchObject({ survey: EMPTY_SURVEY, plan: { radars: [{ x: 10, y: 5 }] } });
  planHistory.undo();
  expect(now()).toMatchObject({ survey: null, plan: null });
});

test.each([
  ["survey", () => showSurvey(farAway)],
  ["sample", () => showSample("random")],
  ["file", () => showParts({ survey: farAway })],
])("another %s puts the plan aside, says so, and can be undone", (_, open) => {
  showSurvey(wood);
  changePlan(room);
  changeSettings({ "site.x1": 8 });
  const before = now();
  open();
  expect(now().plan).toBeNull();
  expect(notices()).toEqual([expect.stringContaining("Undo")]);
  planHistory.undo();
  expect(now()).toEqual(before);
  expect(notices()).toEqual([]);
});

test("a plan stays on the same points, and a bare room stays if the new points lie in it", () => {
  showParts({ plan: room });
  expect(now().survey).toBe(EMPTY_SURVEY);
  showSurvey(farAway);
  expect(now().plan).toBeNull();
  planHistory.undo();
  showSurvey(wood);
  expect(notices()).toEqual([expect.stringContaining("The plan is kept")]);
  showSurvey({ ...wood, widthM: wood.x });
  expect(now().plan).toBe(room);
});

test("a link's plan arrives with the large survey that it waited for", () => {
  const x = Float64Array.from({ length: 6000 }, (_, index) => index);
  const survey = { ...wood, x, y: x };
  const { missing } = readFragment(writeFragment({ ...DEFAULT_DOCUMENT, survey, plan: room }));
  useAwaitedSurvey.setState({ missing });
  showSurvey(survey);
  expect(now().plan).toEqual(room);
});
