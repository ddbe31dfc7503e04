import { expect, test } from "vitest";
import { unknownKey } from "./check-value.ts";
import { SCENARIO_KEYS } from "./parameters.ts";

const offerFor = (key) => /Did you mean (.*)\?/.exec(unknownKey(key, SCENARIO_KEYS).message)?.[1];

test.each(["remarks", "x", "t", "", "name", "notes", "id", "comment", "colour", "seed"])(
  "%j is like no key",
  (key) => expect(offerFor(key)).toBeUndefined(),
);

test.each([
  ["bandwith", "bandwidthHz"],
  ["tx_power_dbm", "txPowerDbm"],
  ["txPowerW", "txPowerDbm"],
  ["carrierGHz", "carrierHz"],
  ["range", "targetRangeM"],
  ["density", "clutterDensityPerM2"],
])("%s is taken for %s", (key, meant) => expect(offerFor(key)).toBe(meant));
