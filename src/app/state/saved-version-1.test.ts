import { afterEach, expect, test, vi } from "vitest";
import expected from "../../../fixtures/version-1/expected.json";
import stored from "../../../fixtures/version-1/storage.json";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { listSaved } from "./saved-scenarios.ts";

afterEach(() => vi.unstubAllGlobals());

test("the scenarios that version 1 stored are listed whole", () => {
  const keys = Object.keys(stored);
  const storage = { length: keys.length, key: (at) => keys[at], getItem: (key) => stored[key] };
  vi.stubGlobal("localStorage", storage);
  const { scenario, pins } = expected.document;
  const savedAt = Date.UTC(2026, 2, 1, 9, 30);
  expect(listSaved()).toMatchObject([
    { name: "Courtyard", savedAt, scenario: { ...DEFAULT_SCENARIO, ...scenario } },
    { name: "Far, wide band", savedAt, scenario: { ...DEFAULT_SCENARIO, ...pins[0].scenario } },
  ]);
});
