import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { WARNING_CODES } from "./errors.ts";

test("the manual lists just the warning codes that there are", () => {
  const [warnings = ""] = readFileSync("docs/interface/messages.md", "utf8").split("## Errors");
  const listed = [...warnings.matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code);
  expect(listed.toSorted()).toEqual(WARNING_CODES.toSorted());
});
