import { expect, test } from "vitest";
import cases from "../../../../fixtures/reference/shadows.json";
import { evaluate } from "./evaluate.ts";

test.each(cases.filter((each) => "pdc" in each.expect))(
  "shadows.json, case %#",
  ({ scenario, expect: { pdc }, tolerance }) => {
    expect(Math.abs(evaluate(scenario).pdc - pdc)).toBeLessThan(tolerance);
  },
);
