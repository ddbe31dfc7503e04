import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DEFAULT_DOCUMENT } from "../../core/document/document.ts";
import { writeFragment } from "../../core/document/link.ts";
import { DEFAULT_SCENE } from "../../core/fdtd/scene.ts";
import { changeScenario, showView, useDocument } from "./document-store.ts";
import { beginDrag, endDrag } from "./gesture-store.ts";
import { startLinkSync } from "./link-sync.ts";
import { useNotices } from "./notice-store.ts";
import { addPin, loadPin, removePin, renamePin } from "./pins.ts";
import { editScene, sceneHistory } from "./scene-edits.ts";
import { showSurvey } from "./site.ts";

class FakeWindow extends EventTarget {
  entries = [""];
  index = 0;
  writtenAt = [];
  refusing = false;
  scrollTo = vi.fn();
  history = {
    pushState: (_state, _title, hash) => this.write(this.index + 1, hash),
    replaceState: (_state, _title, hash) => this.write(this.index, hash),
  };

  get location() {
    return { hash: this.entries[this.index] };
  }

  write(index, hash) {
    if (this.refusing) throw new DOMException("Too many writes", "SecurityError");
    this.entries = [...this.entries.slice(0, index), hash];
    this.index = index;
    this.writtenAt.push(performance.now());
  }

  go(steps) {
    this.index += steps;
    this.dispatchEvent(new Event("popstate"));
  }

  press(key) {
    this.dispatchEvent(Object.assign(new Event("keydown"), { key }));
  }
}

let page;
let stop;

function open(hash) {
  page.entries = [hash];
  stop = startLinkSync();
}

function setRange(targetRangeM, thenWaitMs) {
  changeScenario({ targetRangeM });
  vi.advanceTimersByTime(thenWaitMs);
}

const range = () => useDocument.getState().scenario.targetRangeM;
const rangeLink = (metres) => `#v=1&targetRangeM=${metres}`;

beforeEach(() => {
  vi.useFakeTimers();
  page = new FakeWindow();
  vi.stubGlobal("window", page);
});

afterEach(() => {
  stop();
  useDocument.setState(DEFAULT_DOCUMENT);
  useNotices.setState({ notices: [] });
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("a link is loaded at once and left as it is", () => {
  open("#targetRangeM=2e1");
  expect(range()).toBe(20);
  vi.runAllTimers();
  expect(page.writtenAt).toEqual([]);
});

test("a bad link gives a notice, which a good one clears", () => {
  open("#targetRangeM=20&nonsense=1");
  expect(range()).toBe(20);
  expect(useNotices.getState().notices[0].details[0]).toContain("nonsense");

  page.entries = [rangeLink(30)];
  page.dispatchEvent(new Event("hashchange"));
  expect(range()).toBe(30);
  expect(useNotices.getState().notices).toEqual([]);
});

test("a 30 s drag makes one entry in under 100 writes, at most 3 a second", () => {
  open("");
  beginDrag();
  for (let frame = 1; frame <= 1875; frame++) setRange(10 + frame, 16);
  endDrag();
  vi.runAllTimers();

  expect(page.entries).toEqual(["", rangeLink(1885)]);
  expect(page.writtenAt.length).toBeGreaterThan(60);
  expect(page.writtenAt.length).toBeLessThan(100);
  const spansOfFour = page.writtenAt.slice(3).map((time, i) => time - page.writtenAt[i]);
  expect(Math.min(...spansOfFour)).toBeGreaterThan(1000);
});

test("a drag's entry gets its last value even if another change follows at once", () => {
  open("");
  beginDrag();
  setRange(11, 10);
  setRange(12, 10);
  endDrag();
  setRange(50, 1000);
  expect(page.entries).toEqual(["", rangeLink(12), rangeLink(50)]);
});

test("a run of arrow keys is one entry, ended by a pause or another key", () => {
  open("");
  for (const [key, metres, waitMs] of [
    ["ArrowRight", 11, 500],
    ["ArrowRight", 12, 2000],
    ["PageUp", 20, 500],
    ["ArrowLeft", 19, 500],
    ["Enter", 40, 500],
    ["Enter", 50, 500],
  ]) {
    page.press(key);
    setRange(metres, waitMs);
  }
  expect(page.entries).toEqual(["", ...[12, 19, 40, 50].map(rangeLink)]);
});

test("two changes from one click make one entry", () => {
  open("");
  showView("paper");
  setRange(20, 1000);
  expect(page.entries).toEqual(["", "#v=1&view=paper&targetRangeM=20"]);
});

test("Back drops a waiting write, and Forward still works", () => {
  open("");
  setRange(20, 10);
  setRange(30, 10);
  page.go(-1);
  vi.runAllTimers();
  expect(range()).toBe(10);
  page.go(1);
  vi.runAllTimers();
  expect(range()).toBe(20);
  expect(page.entries).toEqual(["", rangeLink(20)]);
});

test("going back to another view keeps the scenario's identity", () => {
  open(rangeLink(20));
  const { scenario } = useDocument.getState();
  showView("waves");
  vi.runAllTimers();
  page.go(-1);
  expect(useDocument.getState().view).toBe("explore");
  expect(useDocument.getState().scenario).toBe(scenario);
});

test("a browser that refuses writes gets the last value once it relents", () => {
  open("");
  page.refusing = true;
  setRange(20, 500);
  setRange(30, 10_000);
  page.refusing = false;
  vi.runAllTimers();
  expect(page.entries).toEqual(["", rangeLink(30)]);
});

test("Back undoes what was done to pins, and untouched ones keep their identity", () => {
  const pins = () => useDocument.getState().pins;
  open(rangeLink(20));
  for (const name of ["A", "A", "C", "D", "One too many"]) addPin(name);
  vi.runAllTimers();
  const pinned = pins();
  expect(pinned.map(({ name }) => name)).toEqual(["A", "A (2)", "C", "D"]);

  setRange(30, 1000);
  page.go(-1);
  expect(pins()).toBe(pinned);

  renamePin(1, " ");
  expect(pins()).toBe(pinned);
  renamePin(1, "B");
  removePin(0);
  vi.runAllTimers();
  expect(pins().map(({ name }) => name)).toEqual(["B", "C", "D"]);
  page.go(-1);
  expect(pins()).toEqual(pinned);
  expect(pins()[2]).toBe(pinned[2]);

  setRange(40, 1000);
  loadPin(pinned[0]);
  expect(range()).toBe(20);
});

test("Back leaves an unchanged scene as it is, and one that it replaces can be undone", () => {
  open("");
  const scene = { ...DEFAULT_SCENE, sizeM: 5 };
  editScene(scene);
  vi.advanceTimersByTime(1000);
  setRange(20, 1000);
  page.go(-1);
  expect(useDocument.getState().scene).toBe(scene);
  page.go(-1);
  expect(useDocument.getState().scene).toBeNull();
  sceneHistory.undo();
  expect(useDocument.getState().scene).toBe(scene);
});

test("a drag packs the scene only when the address is written", () => {
  open("");
  const toJSON = vi.fn(() => [1, 0]);
  beginDrag();
  for (let step = 1; step <= 100; step++) {
    editScene({ ...DEFAULT_SCENE, sizeM: step, target: { toJSON } });
    vi.advanceTimersByTime(10);
  }
  endDrag();
  vi.advanceTimersByTime(1000);
  expect(toJSON).toHaveBeenCalledTimes(4);
  setRange(20, 1000);
  expect(toJSON).toHaveBeenCalledTimes(4);
});

test("Back and Forward keep a survey that is too large for the address", async () => {
  const x = Float64Array.from({ length: 10_000 }, (_, point) => point);
  const survey = { name: "wood.csv", x, y: x, rcsM2: null, notes: [] };
  open("");
  showSurvey(survey);
  vi.runAllTimers();
  setRange(20, 1000);
  const shown = [-1, -1, 2].map((steps) => {
    page.go(steps);
    return useDocument.getState().survey;
  });
  expect(shown.map((each) => each === survey)).toEqual([true, false, true]);
  expect(useNotices.getState().notices).toEqual([]);

  stop();
  page.index = 0;
  open(page.entries[2]);
  await vi.waitFor(() => expect(useNotices.getState().notices).toHaveLength(1), 20_000);
  expect(useNotices.getState().notices[0].title).toContain("does not hold its survey");
});

test("a link's radar and window wait for its survey, and stay while the points do", () => {
  const x = Float64Array.from({ length: 6000 }, (_, point) => point);
  const survey = { name: "wood.csv", x, y: x, rcsM2: null, notes: [] };
  const placed = { "site.radarX": 12, "site.x1": 50, "site.heading": 30 };
  const settings = () => useDocument.getState().settings;
  open(writeFragment({ ...DEFAULT_DOCUMENT, survey, settings: { ...settings(), ...placed } }));
  showSurvey({ ...survey, x: x.slice(1), y: x.slice(1) });
  expect(settings()).toEqual(DEFAULT_DOCUMENT.settings);
  showSurvey({ ...survey, name: "wood (1).csv" });
  expect(settings()).toMatchObject(placed);
  showSurvey({ ...survey, x: x.slice(), rcsM2: x });
  expect(settings()).toMatchObject(placed);
  showSurvey({ ...survey, y: x.toReversed() });
  expect(settings()).toEqual(DEFAULT_DOCUMENT.settings);
});

test.each([
  ["targetRangeM=-1", "The page uses 10\u00a0m."],
  ["farFieldM=25", "The page uses 25\u00a0m."],
  ["view=nowhere", "The page uses explore."],
  ["site.radarX=east", "The page uses its default."],
  ["scene=x", "the paper’s clutter instead."],
  ["nonsense=1", "It is ignored."],
])("the notice of %s says what was used instead", (pair, words) => {
  open(`#${pair}`);
  expect(useNotices.getState().notices[0].details).toEqual([expect.stringContaining(words)]);
});

test("Back leaves the scroll position alone, unless it changes the view", () => {
  open("");
  showView("paper");
  vi.runAllTimers();
  setRange(20, 1000);
  page.go(-1);
  expect(page.history.scrollRestoration).toBe("manual");
  expect(page.scrollTo).not.toHaveBeenCalled();
  page.go(-1);
  expect(page.scrollTo).toHaveBeenCalledWith(0, 0);
});

test("loading a pin leaves the requirement as it stands", () => {
  open(rangeLink(20));
  addPin("A");
  const requirement = { requiredPdc: 0.99, falseAlarmRate: 1e-3 };
  changeScenario({ targetRangeM: 30, ...requirement });
  loadPin(useDocument.getState().pins[0]);
  expect(useDocument.getState().scenario).toMatchObject({ targetRangeM: 20, ...requirement });
});
