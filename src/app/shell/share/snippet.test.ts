import { expect, test } from "vitest";
import { DEFAULT_DOCUMENT } from "../../../core/document/document.ts";
import { EMBED_FIGURES, usualEmbed } from "../../../core/document/embed.ts";
import { readFragment } from "../../../core/document/link.ts";
import { DEFAULT_SCENARIO } from "../../../core/scenario/parameters.ts";
import { PANEL_IDS } from "../../../core/studies/figures/panels.ts";
import { sliderChoices } from "./embed-sliders.ts";
import { embedLink, iframeSnippet } from "./snippet.ts";

test("no address can leave its attribute", () => {
  const snippet = iframeSnippet(`https://example.org/"><b>'?a&copy=1`, usualEmbed("4a"));
  expect(snippet).toContain('src="https://example.org/&quot;&gt;&lt;b&gt;&#39;?a&amp;copy=1"');
  expect(snippet).toMatch(/sandbox="[^"]*allow-downloads/);
  expect(snippet.match(/[<>]/g)).toHaveLength(4);
});

test("an embed's link keeps the scenario and the pins, whatever the view", () => {
  const pins = [{ name: '"><b>', scenario: DEFAULT_SCENARIO }];
  const scenario = { ...DEFAULT_SCENARIO, targetRangeM: 20 };
  const embed = usualEmbed("roc");
  const link = embedLink("", { ...DEFAULT_DOCUMENT, view: "site", scenario, pins }, embed);
  expect(readFragment(link).document).toEqual({ ...DEFAULT_DOCUMENT, scenario, pins, embed });
});

test("an embed's link keeps only the settings that shape its figure", () => {
  const link = "#explore.x=bandwidthHz&design.report=on&waves.density=0.1";
  const { document } = readFragment(link);
  expect(embedLink("", document, { figure: "sweep", sliders: [] })).toBe(
    "#v=1&embed=sweep,none&explore.x=bandwidthHz",
  );
  expect(embedLink("", document, { figure: "roc", sliders: [] })).toBe("#v=1&embed=roc,none");
});

test("every panel of the paper can be embedded", () => {
  expect(EMBED_FIGURES).toEqual(expect.arrayContaining(PANEL_IDS));
});

test.each(EMBED_FIGURES)("the usual sliders of %s are free to move", (figure) => {
  const { sliders } = usualEmbed(figure);
  expect(sliderChoices(figure, DEFAULT_DOCUMENT)).toEqual(expect.arrayContaining(sliders));
});
