import { ClutterscopeError } from "../errors.ts";
import { badValue, unknownKey } from "../scenario/check-value.ts";
import { isScenarioKey, SCENARIO_KEYS, type ScenarioKey } from "../scenario/parameters.ts";

/** Each figure that can be embedded, by its `data-figure`, with the sliders that it has unasked. */
const USUAL_SLIDERS = {
  "1": ["clutterDensityPerM2", "bandwidthHz"],
  "3a": ["txPowerDbm", "thresholdRatio"],
  "3b": ["txPowerDbm", "thresholdRatio"],
  "4a": ["clutterDensityPerM2", "bandwidthHz"],
  "4b": ["txPowerDbm", "clutterDensityPerM2"],
  "4c": ["targetRangeM", "clutterDensityPerM2"],
  "4d": ["targetRangeM", "clutterDensityPerM2"],
  "4e": ["targetRangeM", "bandwidthHz"],
  "4f": ["targetRcsM2", "clutterDensityPerM2"],
  "5a": ["txPowerDbm", "clutterDensityPerM2"],
  "5b": ["txPowerDbm", "targetRangeM"],
  "5c": ["targetRcsM2", "thresholdRatio"],
  "5d": ["targetRcsM2", "clutterDensityPerM2"],
  "5e": ["bandwidthHz", "clutterDensityPerM2"],
  "5f": ["txPowerDbm", "clutterDensityPerM2"],
  sweep: ["clutterDensityPerM2", "bandwidthHz"],
  budget: ["txPowerDbm", "targetRangeM"],
  map: ["clutterDensityPerM2", "requiredPdc"],
  roc: ["targetRangeM", "clutterDensityPerM2"],
  scope: ["targetRangeM", "clutterDensityPerM2"],
} as const satisfies Record<string, readonly ScenarioKey[]>;

export type EmbedFigure = keyof typeof USUAL_SLIDERS;
export const EMBED_FIGURES = Object.keys(USUAL_SLIDERS) as EmbedFigure[];

/** One figure, shown alone with a few sliders, for a frame in another page. */
export interface Embed {
  figure: EmbedFigure;
  sliders: readonly ScenarioKey[];
}

/** Stands for an empty list, since a figure named alone has its usual sliders. */
const NO_SLIDERS = "none";

export function usualEmbed(figure: EmbedFigure): Embed {
  return { figure, sliders: USUAL_SLIDERS[figure] };
}

export function writeEmbed({ figure, sliders }: Embed): string {
  return [figure, ...(sliders.length === 0 ? [NO_SLIDERS] : sliders)].join(",");
}

function unknownSlider(word: string): ClutterscopeError {
  const { message } = unknownKey(word, SCENARIO_KEYS);
  return new ClutterscopeError("bad-value", `embed names a bad slider. ${message}`, "embed");
}

/** Reads `FIGURE,KEY,KEY…`. Throws at a bad figure. A bad slider is reported and left out. */
export function readEmbed(text: string, report: (problem: ClutterscopeError) => void): Embed {
  const [name, ...rest] = text.split(",").map((word) => word.trim());
  const figure = EMBED_FIGURES.find((known) => known === name);
  if (figure === undefined) throw badValue("embed", name, `one of ${EMBED_FIGURES.join(", ")}`);
  const words = [...new Set(rest.filter(Boolean))];
  if (words.length === 0) return usualEmbed(figure);
  const bad = words.filter((word) => word !== NO_SLIDERS && !isScenarioKey(word));
  for (const word of bad.slice(0, SCENARIO_KEYS.length)) report(unknownSlider(word));
  return { figure, sliders: words.filter(isScenarioKey) };
}
