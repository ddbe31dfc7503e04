import type { UserDocument } from "../../../core/document/document.ts";
import type { EmbedFigure } from "../../../core/document/embed.ts";
import { DOPPLER_KEYS } from "../../../core/radar/doppler.ts";
import { CLUTTER_ONLY_KEYS, UNUSED_BY } from "../../../core/scenario/levers.ts";
import type { Metric } from "../../../core/scenario/requirement.ts";
import { hasEffect, SCENARIO_KEYS, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import type { AnyResultKey } from "../../../core/scenario/results.ts";
import { isPanelId, PANELS } from "../../../core/studies/figures/panels.ts";

type Keys = readonly ScenarioKey[];

const allBut = (...unused: Keys) => SCENARIO_KEYS.filter((key) => !unused.includes(key));

const REQUIREMENT: Keys = ["metric", "requiredPdc", ...UNUSED_BY.pdc];
const STRENGTH: Keys = ["clutterRcsM2", "weibullShape", "rcsConvention", "clutterSuppressionDb"];
const STATISTICS: Keys = ["targetModel", "clutterSum", "clusterSize", "clusterSpreadM"];
const NOT_IN_SNR: Keys = [
  ...REQUIREMENT,
  ...CLUTTER_ONLY_KEYS,
  "targetModel",
  "maxRangeM",
  "clutterDensityPerM2",
];

/** The keys that each result depends on. */
export const RESULT_INPUTS: Record<AnyResultKey, Keys> = {
  pdc: allBut(...REQUIREMENT),
  pd: allBut("metric", "requiredPd", ...UNUSED_BY.pd),
  j: [...STRENGTH, ...DOPPLER_KEYS, "thresholdRatio", "targetRcsM2"],
  snrDb: allBut(...NOT_IN_SNR, "thresholdRatio"),
  dopplerGainDb: ["pulses", "pulseIntervalS", "carrierHz", "targetSpeedMps", "targetSpreadMps"],
  dopplerImprovementDb: DOPPLER_KEYS,
  rangeCellM: ["bandwidthHz"],
  // A width takes the saturation power away.
  saturationPowerDbm: [...allBut(...NOT_IN_SNR, "txPowerDbm"), "clutterWidthM"],
  optimumBandwidthHz: allBut(...REQUIREMENT, "bandwidthHz"),
  matchedThreshold: allBut(
    ...REQUIREMENT,
    ...STRENGTH,
    ...STATISTICS,
    "clutterSpreadMps",
    "windSpeedMps",
    "stabilityDb",
    "cellModel",
    "thresholdRatio",
  ),
};

/** The keys that can change a figure. That of its x axis moves the scenario's mark. */
export function inputsOf(
  figure: EmbedFigure,
  settings: UserDocument["settings"],
  metric: Metric,
): Keys {
  if (isPanelId(figure)) {
    const { x, y, series, locked = [] } = PANELS[figure];
    return [x, ...RESULT_INPUTS[y].filter((key) => key !== series?.key && !locked.includes(key))];
  }
  switch (figure) {
    case "1":
      return RESULT_INPUTS.pdc;
    case "sweep":
      return [
        settings["explore.x"],
        ...RESULT_INPUTS[settings["explore.y"]],
        ...(settings["explore.y"] === "pd" ? (["requiredPd"] as const) : []),
      ];
    case "budget":
      if (metric === "pd") return allBut(...UNUSED_BY.pd);
      return allBut(...REQUIREMENT, ...STATISTICS, "thresholdRatio");
    case "map":
      return allBut(...UNUSED_BY[metric]);
    case "roc":
      return allBut("requiredPdc", "requiredPd", "metric");
    case "scope":
      return RESULT_INPUTS.pd;
  }
}

/** The keys worth a slider: those that change the figure, with the scenario as it is. */
export function sliderChoices(
  figure: EmbedFigure,
  { scenario, settings }: Pick<UserDocument, "scenario" | "settings">,
): ScenarioKey[] {
  const inputs = inputsOf(figure, settings, scenario.metric);
  return SCENARIO_KEYS.filter((key) => inputs.includes(key) && hasEffect(key, scenario));
}
