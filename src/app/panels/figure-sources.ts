import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { changesFrom, RADAR_PRESETS, type Preset } from "../../core/scenario/presets.ts";
import type { ClutterSource } from "../state/clutter-source.ts";

/** With more changes than this, a design is no longer a preset's. */
const MAX_CHANGES = 4;

/** Says which of the clutter's figures were measured, and where. */
export function describeSource({ name, keys, isRcsPartial }: ClutterSource): string {
  const figures = [
    keys.includes("clutterDensityPerM2") && "density",
    keys.includes("clusterSize") && keys.includes("clusterSpreadM") && "clumps",
    keys.includes("clutterRcsM2") && (isRcsPartial ? "RCS, where its points have one" : "RCS"),
  ].filter(Boolean);
  const rest = keys.includes("clutterRcsM2") ? "" : " Its RCS is not from the survey.";
  return `From the survey “${name}”: the clutter’s ${figures.join(", ")}.${rest}`;
}

/** A preset's note, less the assumptions that a survey has replaced. */
function noteOf({ note, assumed = "", scenario }: Preset, source: ClutterSource | null): string {
  if (!source) return note;
  const left = [
    "the target",
    !source.keys.includes("clutterDensityPerM2") && "the clutter’s density",
    !source.keys.includes("clutterRcsM2") && "the clutter’s RCS",
    scenario.clutterWidthM && "the clutter’s width and height",
    scenario.attenuationDbPerM && "the attenuation",
    scenario.clutterSuppressionDb && "the suppression",
  ];
  return note.replace(assumed, left.filter(Boolean).join(", "));
}

/** The real radar that a design is, or was adjusted from. Its assumptions then still apply. */
export function nearestRadar(
  scenario: Scenario,
  source: ClutterSource | null = null,
): { name: string; note: string } | undefined {
  for (const preset of RADAR_PRESETS) {
    const changes = changesFrom(preset, scenario).filter((key) => !source?.keys.includes(key));
    if (changes.length > MAX_CHANGES) continue;
    const labels = changes.map((key) =>
      PARAMETERS[key].label.replace(/^./, (first) => first.toLowerCase()),
    );
    const changed = labels.length > 0 ? `Changed from the preset: ${labels.join(", ")}. ` : "";
    return { name: preset.name, note: changed + noteOf(preset, source) };
  }
  return undefined;
}
