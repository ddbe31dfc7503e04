import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { PlanRequest } from "../../../../core/studies/plan/request.ts";
import type { Survey } from "../../../../core/survey/survey.ts";
import { dopplerOf, pathOf, presetNoteOf, TARGETS } from "../../../panels/report/assumptions.ts";

/** Says for how many points a figure is their own, and for how many it is the scenario's. */
function sourceOf(figure: string, own: Float64Array | null | undefined, usual: string): string {
  const count = own?.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0) ?? 0;
  if (count === 0) return `Every scatterer’s ${figure} is assumed: ${usual}.`;
  if (count === own?.length) return `Each scatterer has its own ${figure}.`;
  return `${count.toLocaleString("en")} of them have their own ${figure}, and for the rest it is assumed: ${usual}.`;
}

function scatterersOf(survey: Survey | null, scenario: Scenario): string[] {
  if (!survey || survey.x.length === 0)
    return ["The site has no scatterers, so the map holds no clutter and no shadows."];
  const { clutterRcsM2, clutterWidthM } = scenario;
  const width = clutterWidthM > 0 ? formatQuantity(clutterWidthM, "m") : "0, which casts no shadow";
  return [
    `The clutter is the scatterers on the map, ${survey.x.length.toLocaleString("en")} in all. Whatever the survey lacks is not counted. They take the place of the scenario’s clutter density and clumps.`,
    `${sourceOf("RCS", survey.rcsM2, formatQuantity(clutterRcsM2, "m²"))} ${sourceOf("width", survey.widthM, width)}`,
  ];
}

const METRICS = {
  pdc: "P_DC is the chance that the target’s echo is at least the threshold times clutter plus noise, on this layout.",
  pd: "P_D is the chance of a detection, with each cell’s clutter taken as Gaussian. A radar counts only where its own false-alarm rate is at most the larger of 0.01 and ten times the set rate.",
};

/** What the report's numbers rest on, a sentence or two each. */
export function assumptionsOf({ scenario, survey }: PlanRequest): string[] {
  return [
    "Planning a site is our addition to the paper. These are a model’s figures, to be checked on the site.",
    METRICS[scenario.metric],
    "All radars share the scenario, see a place independently and do not interfere. Radars close together are not in fact independent, and the false alarms of all of them add.",
    "Every radar is given the same radial speed, though a target that crosses a beam has none.",
    "Walls are taller than any path, and only weaken what crosses them, by the loss that the plan assumes. Their own echoes are not modelled. Nor are multipath, or the echo of rain or of the ground.",
    ...scatterersOf(survey, scenario),
    ...presetNoteOf(scenario, null),
    ...dopplerOf(scenario),
    TARGETS[scenario.targetModel],
    pathOf(scenario),
  ];
}
