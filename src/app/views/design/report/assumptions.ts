import { totalAttenuationDbPerM } from "../../../../core/radar/budget-terms.ts";
import {
  changedKeys,
  hasEffect,
  isAddedKey,
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import { presetOf } from "../../../../core/scenario/presets.ts";
import type { ClutterSource } from "../../../state/clutter-source.ts";
import { describeSource, nearestRadar } from "../model-note.tsx";

const NOT_MODELLED = "Walls and multipath are not modelled.";

const TARGETS = {
  swerling0: "The target’s echo is steady (Swerling 0, ours).",
  swerling1: "The target’s echo fluctuates as many equal glints (Swerling 1).",
  swerling2:
    "The target’s echo fluctuates as many equal glints, anew at each look (Swerling 2, ours).",
  swerling4:
    "The target’s echo fluctuates as one bright glint among small ones, anew at each look (Swerling 4, ours).",
  swerling3:
    "The target’s echo fluctuates as one bright glint among small ones (Swerling 3, ours).",
};

const CELLS = {
  narrow: "Only clutter in the target’s range cell counts, all taken at the target’s range.",
  exact: "Only clutter in the target’s range cell counts, each scatterer at its own range.",
  gaussian: "Clutter near the target’s range is weighted by a Gaussian matched filter (ours).",
};

const SUMS = {
  incoherent: "Their echoes add as powers.",
  coherent: "Their echoes add as waves, with random phases (ours).",
};

function clutterOf({ clusterSize, rcsConvention, clutterSum }: Scenario): string {
  const layout = clusterSize > 0 ? "in random clumps (ours)" : "evenly at random (Poisson)";
  return `Clutter is point scatterers on a plane, placed ${layout}. Each has a Weibull RCS, whose ${rcsConvention} is the clutter RCS. ${SUMS[clutterSum]}`;
}

function pathOf(scenario: Scenario): string {
  const gain =
    scenario.pathLossAtFarField === null ? "comes from the radar equation, our choice" : "is set";
  const extra = totalAttenuationDbPerM(scenario) > 0 ? ", and by a loss on each metre (ours)" : "";
  return `The path gain falls as a power of range${extra}. Its value at the far-field radius ${gain}.`;
}

const THRESHOLDS = {
  fixed: "one fixed threshold, which gives the set false-alarm rate over all layouts",
  clutterMap: "an ideal, settled clutter map, which knows each cell’s mean power",
  caCfar: "a CA-CFAR",
  osCfar: "an OS-CFAR",
};

function detectorOf(scenario: Scenario): string {
  const { looks, detector, cfarCells } = scenario;
  const sum = looks > 1 ? `the sum of ${looks} looks` : "one look";
  const cells = hasEffect("cfarCells", scenario)
    ? ` It is set for noise alone, and each of its ${cfarCells} reference cells has an independent layout.`
    : "";
  return `P_D is the chance that ${sum} passes ${THRESHOLDS[detector]}.${cells}`;
}

function dopplerOf({ pulses }: Scenario): string[] {
  if (pulses === 1) return [];
  return [
    `The radar removes the mean of ${pulses} pulses and takes a Hann-windowed Doppler bin at the target’s speed (ours).`,
  ];
}

function shadowsOf({ clutterWidthM }: Scenario): string {
  return clutterWidthM === 0
    ? "No scatterer shadows another."
    : "Each scatterer that reaches a path shadows it as an opaque strip, and each echo’s shadow is independent of the others (ours).";
}

function additionsOf(scenario: Scenario): string {
  const labels = changedKeys(scenario)
    .filter((key) => isAddedKey(key) && hasEffect(key, scenario))
    .filter((key) => PARAMETERS[key].group !== "Requirement")
    .map(labelInSentence);
  return labels.length === 0
    ? "The requirement, the margin and P_D are our additions to the paper."
    : `The requirement, the margin and P_D are our additions to the paper, as are these settings: ${labels.join(", ")}.`;
}

/** What the report's numbers rest on, a sentence or two each. */
export function assumptionsOf(scenario: Scenario, survey: ClutterSource | null): string[] {
  const preset = nearestRadar(scenario, survey) ?? presetOf(scenario);
  const source = preset && `Preset “${preset.name}”. ${preset.note.replace(NOT_MODELLED, "")}`;
  return [
    "P_DC is the chance that the target’s echo is at least the threshold times clutter plus noise, over all layouts of the clutter. One site can be better or worse.",
    detectorOf(scenario),
    ...dopplerOf(scenario),
    ...(source ? [source.trim()] : []),
    ...(survey ? [describeSource(survey)] : []),
    clutterOf(scenario),
    CELLS[scenario.cellModel],
    TARGETS[scenario.targetModel],
    pathOf(scenario),
    shadowsOf(scenario),
    `${NOT_MODELLED} Nor is the echo of rain or of the ground.`,
    additionsOf(scenario),
  ];
}
