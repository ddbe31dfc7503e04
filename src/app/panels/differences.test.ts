import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { differencesOf } from "./differences.ts";

function table(...changes) {
  const rows = differencesOf(changes.map((change) => ({ ...DEFAULT_SCENARIO, ...change })));
  const shown = ({ text, differs }) => text.replace(/\s/g, " ") + (differs ? "*" : "");
  return Object.fromEntries(rows.map(({ key, cells }) => [key, cells.map(shown)]));
}

test("lists only what differs, in words and units, marked against the first", () => {
  expect(table({}, { carrierHz: 24e9 }, { integrationTimeS: 2 })).toEqual({
    carrierHz: ["1 GHz", "24 GHz*", "1 GHz"],
    integrationTimeS: ["one pulse", "one pulse", "2 s*"],
  });
});

test("shows as many digits as tell the values apart", () => {
  expect(table({}, { targetRangeM: 10.001 })).toEqual({ targetRangeM: ["10 m", "10.001 m*"] });
});

test("a parameter without effect is no difference", () => {
  expect(table({}, { beamwidthDeg: 5 })).toEqual({});
  expect(table({}, { antenna: "sector" })).toEqual({
    antenna: ["Isotropic", "Sector*"],
    beamwidthDeg: ["not used", "60°*"],
  });
});
