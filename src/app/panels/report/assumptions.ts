// The sentences that hold for a design and for a site alike.
import { totalAttenuationDbPerM } from "../../../core/radar/budget-terms.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { presetOf } from "../../../core/scenario/presets.ts";
import type { ClutterSource } from "../../state/clutter-source.ts";
import { nearestRadar } from "../figure-sources.ts";

export const NOT_MODELLED = "Walls and multipath are not modelled.";

export const TARGETS = {
  swerling0: "The target’s echo is steady (Swerling 0, ours).",
  swerling1: "The target’s echo fluctuates as many equal glints (Swerling 1).",
  swerling2:
    "The target’s echo fluctuates as many equal glints, anew at each look (Swerling 2, ours).",
  swerling4:
    "The target’s echo fluctuates as one bright glint among small ones, anew at each look (Swerling 4, ours).",
  swerling3:
    "The target’s echo fluctuates as one bright glint among small ones (Swerling 3, ours).",
};

export function pathOf(scenario: Scenario): string {
  const gain =
    scenario.pathLossAtFarField === null ? "comes from the radar equation, our choice" : "is set";
  const extra = totalAttenuationDbPerM(scenario) > 0 ? ", and by a loss on each metre (ours)" : "";
  return `The path gain falls as a power of range${extra}. Its value at the far-field radius ${gain}.`;
}

export function dopplerOf({ pulses }: Scenario): string[] {
  if (pulses === 1) return [];
  return [
    `The radar removes the mean of ${pulses} pulses and takes a Hann-windowed Doppler bin at the target’s speed (ours).`,
  ];
}

/** The preset that the scenario came from, and which of its figures are assumed. */
export function presetNoteOf(scenario: Scenario, survey: ClutterSource | null): string[] {
  const preset = nearestRadar(scenario, survey) ?? presetOf(scenario);
  if (!preset) return [];
  return [`Preset “${preset.name}”. ${preset.note.replace(NOT_MODELLED, "")}`.trim()];
}
