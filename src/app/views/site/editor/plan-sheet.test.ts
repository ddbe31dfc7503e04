import { beforeEach, expect, test } from "vitest";
import { EMPTY_PLAN } from "../../../../core/plan/plan.ts";
import { chooseTool, commit, selectedIn, useEditor } from "../../../plot/draw/editor-store.ts";
import { beginGesture, lineTo } from "../../../plot/draw/gestures.ts";
import { pressKey } from "../../../plot/draw/keys.ts";
import { propertiesOf } from "../../../plot/draw/properties.ts";
import { itemAt } from "../../../plot/draw/sheet.ts";
import { useDocument } from "../../../state/document-store.ts";
import { currentPlan, planHistory } from "../../../state/plan.ts";
import { sheetOf } from "./plan-sheet.ts";

const surveyOf = (x, y) => ({ name: "plot", x, y, rcsM2: null, notes: [] });
const survey = () => useDocument.getState().survey;
const sheet = () =>
  sheetOf({ plan: currentPlan(), survey: survey(), usualWidthM: 0.3, box: [-20, -20, 20, 20] });
const aim = (point) => ({ point, pixelM: 0.05, reachM: 0.45 });

function press(from, to = null) {
  const held = sheet();
  const gesture = beginGesture(held, aim(from));
  const item = gesture && !gesture.release?.(to) && gesture(to);
  if (item) commit(held, item);
}

function draw(tool, ...points) {
  chooseTool(tool);
  for (const point of points) press(point);
}

function type(name, value) {
  const item = selectedIn(sheet());
  const fields = propertiesOf(item.shape, sheet().box, sheet().typed);
  commit(sheet(), { ...item, shape: fields.find((field) => field.name === name).edit(value) });
}

beforeEach(() => {
  useDocument.setState({
    plan: EMPTY_PLAN,
    survey: surveyOf(new Float64Array(), new Float64Array()),
  });
  useEditor.setState({ cursor: null });
});

test("a dragged rectangle is a room, whose width can be typed past the frame", () => {
  chooseTool("area");
  press([0.02, 0], [8, 6.03]);
  type("width", 42.25);
  expect(currentPlan().zone.area.join(" ")).toBe("0,0 42.25,0 42.25,6 0,6");
});

test("a line ends at its last corner or on Enter, and closes at its first", () => {
  draw("fence", [0, 0], [5, 0.1], [5, 5], [5.1, 5]);
  expect(currentPlan().zone.line.join(" ")).toBe("0,0 5,0 5,5");
  draw("mount", [9, 9], [12, 9], [12, 12], [9.1, 9]);
  draw("mount", [-9, -9], [-5, -9], [-2, -2]);
  pressKey(sheet(), "Backspace", false);
  pressKey(sheet(), "Enter", false);
  expect(currentPlan().mounts.map((mount) => mount.join(" "))).toEqual([
    "9,9 12,9 12,12 9,9",
    "-9,-9 -5,-9",
  ]);
});

test("a length typed while drawing runs towards the pointer, and the next wall meets it exactly", () => {
  draw("wall", [0, 0]);
  useEditor.setState({ draft: lineTo(sheet(), sheet().tools.wall, aim([2, 0.1])) });
  for (const key of [..."3.125", "Enter"]) pressKey(sheet(), key, false);
  draw("wall", [3, 0.1], [3, 4]);
  expect(currentPlan().walls.map(({ from, to }) => `${from} ${to}`)).toEqual([
    "0,0 3.125,0",
    "3.125,0 3.125,4",
  ]);
});

test("a zone that crosses itself and a wall of no length are refused by name", () => {
  draw("area", [0, 0], [4, 4], [4, 0], [0, 4], [0, 4]);
  expect(useEditor.getState().warning).toMatch(/crosses itself at \(2, 2\)/);
  expect(useEditor.getState().trail).toHaveLength(4);
  draw("wall", [1, 1], [1, 1]);
  expect(useEditor.getState().warning).toMatch(/Wall 1 has no length/);
  expect(currentPlan()).toBe(EMPTY_PLAN);
});

test("a radar lands within a micron of a slanting wall, and turns by its knob and by key", () => {
  draw("wall", [0, 0], [9, 7]);
  draw("radar", [4, 3.3]);
  const [{ x, y }] = currentPlan().radars;
  expect(Math.abs(7 * x - 9 * y) / Math.hypot(9, 7)).toBeLessThan(1e-7);
  chooseTool("select");
  press([x + 2.2, y], [x, y + 3]);
  pressKey(sheet(), "]", false);
  expect(currentPlan().radars).toEqual([{ x, y, headingDeg: 80 }]);
});

test("a scatterer is added, sized and undone among 100,000, which keep the scenario's width", () => {
  const x = Float64Array.from({ length: 100_000 }, (_, index) => 100 + index);
  useDocument.setState({ survey: surveyOf(x, x) });
  expect(itemAt(sheet(), [600.1, 600], 0.45).index).toBe(500);
  draw("scatterer", [2, 3]);
  type("size", 0.35);
  expect([survey().x.at(-1), survey().y.at(-1), survey().widthM.at(-1)]).toEqual([2, 3, 0.7]);
  expect(survey().widthM[0]).toBeNaN();
  planHistory.undo();
  planHistory.undo();
  expect(survey().x).toBe(x);
});
