import { expect, test } from "vitest";
import { EMBED_FIGURES } from "./embed.ts";
import { readFragment, writeFragment } from "./link.ts";

test.each(EMBED_FIGURES)("figure %s, named alone, has sliders", (figure) => {
  const { document, problems } = readFragment(`#v=1&embed=${figure}`);
  expect(problems).toEqual([]);
  expect(document.embed.figure).toBe(figure);
  expect(document.embed.sliders).not.toHaveLength(0);
});

test.each([
  ["4a,txPowerDbm,bandwidthHz", ["txPowerDbm", "bandwidthHz"]],
  ["4a,antenna", ["antenna"]],
  ["4a,none", []],
])("embed=%s is written as it was read", (text, sliders) => {
  const { document } = readFragment(`#v=1&embed=${text}`);
  expect(document.embed).toEqual({ figure: "4a", sliders });
  expect(writeFragment(document)).toBe(`#v=1&embed=${text}`);
});

test.each(["", "9z", "constructor", ",txPowerDbm"])("embed=%s gives the whole page", (text) => {
  const { document, problems } = readFragment(`#embed=${text}&targetRangeM=20`);
  expect(document).toMatchObject({ embed: null, scenario: { targetRangeM: 20 } });
  expect(problems).toMatchObject([{ key: "embed", message: expect.stringContaining("4a, 4b") }]);
});

test("a bad slider is named, and the good ones are kept once each", () => {
  const { document, problems } = readFragment("#embed=1,txPowerDbm,bandwidth,txPowerDbm");
  expect(document.embed).toEqual({ figure: "1", sliders: ["txPowerDbm"] });
  expect(problems).toMatchObject([
    { key: "embed", message: expect.stringContaining('"bandwidth". Did you mean bandwidthHz?') },
  ]);
});
