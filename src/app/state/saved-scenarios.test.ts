import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { useNotices } from "./notice-store.ts";
import { deleteSaved, listSaved, renameSaved, restoreSaved, saveNamed } from "./saved-scenarios.ts";
import { storedPreference } from "./saved-storage.ts";

const NEAR = DEFAULT_SCENARIO;
const FAR = { ...DEFAULT_SCENARIO, targetRangeM: 50 };
const keyOf = (name) => `clutterscope.scenario.${name}`;
const ranges = () => listSaved().map(({ name, scenario }) => [name, scenario?.targetRangeM]);

let stored;

beforeEach(() => {
  stored = new Map();
  useNotices.setState({ notices: [] });
  vi.stubGlobal("localStorage", {
    get length() {
      return stored.size;
    },
    key: (index) => [...stored.keys()][index],
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

function fillStorage() {
  localStorage.setItem = () => {
    throw new DOMException("Full", "QuotaExceededError");
  };
}

describe("named scenarios", () => {
  it.each(["__proto__", "constructor", "<img src=x>", "a.b"])("keep the name %s", (name) => {
    saveNamed(name, FAR);
    expect(listSaved()).toMatchObject([{ name, scenario: FAR }]);
  });

  it("are replaced only as the user last saw them", () => {
    saveNamed("a", NEAR);
    const seen = saveNamed("a", FAR);
    expect(ranges()).toEqual([["a", 10]]);
    expect(saveNamed("a", FAR, seen)).toBeNull();
    expect(saveNamed("a", NEAR, seen)).toMatchObject({ scenario: FAR });
    expect(ranges()).toEqual([["a", 50]]);
  });

  it("keep unknown fields through a replacement, a renaming and an undone deletion", () => {
    stored.set(keyOf("a"), '{"v":1,"scenario":{},"colour":"red"}');
    saveNamed("a", FAR, listSaved()[0]);
    renameSaved("a", "b");
    restoreSaved(deleteSaved("b"));
    expect(ranges()).toEqual([["b", 50]]);
    expect(JSON.parse(stored.get(keyOf("b"))).colour).toBe("red");
  });

  it.each([
    ["{", "damaged"],
    ["", "damaged"],
    ["null", "damaged"],
    ['{"v":1}', "damaged"],
    ['{"v":2,"scenario":{}}', "newer version"],
    ['{"v":1,"scenario":{"lossDb":-1}}', "lossDb is -1"],
  ])("work round the entry %j, and never overwrite it", (text, cause) => {
    stored.set(keyOf("bad"), text);
    saveNamed("good", FAR);
    const [bad, good] = listSaved();
    expect(bad.problem).toContain(cause);
    expect(good.scenario).toEqual(FAR);
    expect(() => saveNamed("bad", FAR, bad)).toThrow("not replaced");
    expect(() => renameSaved("good", "bad")).toThrow("has the name");
    expect(stored.get(keyOf("bad"))).toBe(text);
  });

  it("all come back, even if a name has been taken since", () => {
    for (const name of ["one", "two"]) saveNamed(name, NEAR);
    const [one, two] = ["one", "two"].map(deleteSaved);
    saveNamed("two", FAR);
    expect([two, one].map(restoreSaved)).toEqual(["two (2)", "one"]);
    expect(ranges()).toEqual([
      ["one", 10],
      ["two", 50],
      ["two (2)", 10],
    ]);
  });

  it("keep a site until they are replaced by a scenario with none", () => {
    const site = { site: "#v=1&site.heading=30", attachments: ["survey/1"] };
    saveNamed("a", NEAR, undefined, site);
    renameSaved("a", "b");
    expect(listSaved()).toMatchObject([site]);
    saveNamed("b", FAR, listSaved()[0]);
    expect(listSaved()).toMatchObject([{ site: null, attachments: [] }]);
  });

  it("lose nothing when storage is full", () => {
    saveNamed("a", NEAR);
    fillStorage();
    expect(() => saveNamed("b", FAR)).toThrow("storage is full");
    expect(() => renameSaved("a", "b")).toThrow("storage is full");
    expect(ranges()).toEqual([["a", 10]]);
  });

  it("say so when there is no storage", () => {
    vi.stubGlobal("localStorage", null);
    expect(listSaved).toThrow("storage is blocked");
  });
});

describe("a preference", () => {
  const preference = () =>
    storedPreference("key", "theme", (text) => text.match(/^dark$/)?.[0] ?? null);

  it("is stored, and forgotten", () => {
    preference().remember("dark");
    expect(preference().recall()).toBe("dark");
    preference().remember(null);
    expect(stored.size).toBe(0);
  });

  it.each([
    [fillStorage, "storage is full"],
    [() => stored.set("key", "sepia"), "could not be read"],
  ])("lasts for the visit where it cannot be stored, and says why", (spoil, cause) => {
    spoil();
    const before = new Map(stored);
    const theme = preference();
    theme.remember("dark");
    expect(theme.recall()).toBe("dark");
    expect(stored).toEqual(before);
    expect(useNotices.getState().notices[0].title).toContain(cause);
  });
});
