import { expect, test } from "vitest";
import { OPTION_KEYS, optionOf } from "./model-options.ts";
import { DEFAULT_SCENARIO } from "./parameters.ts";

// The full-wave check repairs an option that it does not cover by going back to the default.
test.each(OPTION_KEYS)("the full-wave check covers the default %s", (key) => {
  expect(optionOf(DEFAULT_SCENARIO, key).supports).toContain("fullwave");
});
