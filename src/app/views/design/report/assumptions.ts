import {
  changedKeys,
  hasEffect,
  isAddedKey,
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import { describeSource } from "../../../panels/figure-sources.ts";
import {
  dopplerOf,
  NOT_MODELLED,
  pathOf,
  presetNoteOf,
  TARGETS,
} from "../../../panels/report/assumptions.ts";
import type { ClutterSource } from "../../../state/clutter-source.ts";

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
  return [
    "P_DC is the chance that the target’s echo is at least the threshold times clutter plus noise, over all layouts of the clutter. One site can be better or worse.",
    detectorOf(scenario),
    ...dopplerOf(scenario),
    ...presetNoteOf(scenario, survey),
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
