import { expect, test } from "vitest";
import { importSurvey } from "./import-survey.ts";

test("an ambiguous table comes with a preview, and a choice that can be handed back", async () => {
  const input = "a,,c\n7,2,3\n4,5";
  const { problem, table } = await importSurvey({ input });
  expect(problem).toMatchObject({ code: "bad-input", ambiguous: true, badRows: 0 });
  expect(table.columns).toEqual(["a", "Column 2", "c"]);
  expect(table.preview[1]).toEqual(["4", "5", ""]);
  expect([...(await importSurvey({ input, options: table.chosen })).survey.y]).toEqual([2, 5]);
});

test("bad rows are counted only where skipping them leaves a survey", async () => {
  expect((await importSurvey({ input: "x,y\n1,2\n3,\n,4" })).problem.badRows).toBe(2);
  expect((await importSurvey({ input: "x,y\n3,\n,4" })).problem.badRows).toBe(0);
});

test("a file with no table gives a problem alone", async () => {
  expect(await importSurvey({ input: "", options: { name: "a.csv" } })).toEqual({
    problem: { code: "bad-input", message: "a.csv is empty.", ambiguous: false, badRows: 0 },
  });
});
