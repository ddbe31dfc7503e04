import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SCENARIO_KEYS } from "../core/scenario/parameters.ts";
import { describeKey } from "./scenario-help.ts";

test("the manual's table of keys is the parameter table", () => {
  const manual = readFileSync(new URL("../../docs/interface/scenario.md", import.meta.url), "utf8");
  const table = manual.split("## Scenario keys")[1].split("\n## ")[0];
  const rows = table.match(/^\| `.*/gm).map((row) => row.replace(/ +/g, " "));
  const expected = SCENARIO_KEYS.map((key) => {
    const described = describeKey(key);
    return `| \`${key}\` | ${described.label} | ${described.default} | ${described.accepted} |`;
  });
  expect(rows).toEqual(expected);
});
