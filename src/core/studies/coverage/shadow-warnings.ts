import { castsShadows } from "../../clutter/blockers.ts";
import type { Warning } from "../../errors.ts";
import { LN_PER_DB, SPEED_OF_LIGHT } from "../../math/units.ts";
import { formatNumber, formatQuantity } from "../../quantity/format.ts";
import { antennaPattern } from "../../radar/antenna.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { clutterOverEchoDb } from "../../radar/mean-clutter.ts";
import { isOutOfReach, targetDistanceM } from "../../radar/mount.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** In a beam under this many scatterers' widths across, echoes share their blockers. */
const MIN_BEAM_WIDTHS = 4;

/** Clutter this far under the noise plays no part, so it does not matter whose shadow it has. */
const MIN_CLUTTER_TO_NOISE_DB = -20;

function deepStand(scenario: Scenario): Warning | null {
  const { clutterDensityPerM2, clutterWidthM, carrierHz } = scenario;
  const pathM = targetDistanceM(scenario);
  const crossed = clutterDensityPerM2 * clutterWidthM * pathM;
  const fresnelM = Math.sqrt((SPEED_OF_LIGHT / carrierHz) * pathM) / 2;
  if (crossed <= 1 || clutterWidthM >= fresnelM) return null;
  return {
    code: "shadows-too-deep",
    message:
      `The path crosses about ${formatNumber(crossed, 2)} scatterers, each thinner than its Fresnel radius of ` +
      `${formatQuantity(fresnelM, "m")}. Shadows forget the wave that scatters onward, so the chance of detection ` +
      "may be too low by as much as 0.4. Use a measured attenuation (attenuationDbPerM) in place of a width.",
  };
}

function countedTwice({ attenuationDbPerM }: Scenario): Warning | null {
  if (attenuationDbPerM === 0) return null;
  return {
    code: "shadows-and-attenuation",
    message:
      "The clutter has a width and the path an attenuation. An attenuation measured among the " +
      "scatterers already holds their shadows, which then count twice.",
  };
}

function narrowBeam(scenario: Scenario): Warning | null {
  const acrossM = antennaPattern(scenario).beamwidth * targetDistanceM(scenario);
  if (acrossM >= MIN_BEAM_WIDTHS * scenario.clutterWidthM) return null;
  const { lnSignal, lnNoise, lnClutterStrength } = linkBudget(scenario);
  const snrDb = (lnSignal - lnNoise) / LN_PER_DB;
  if (snrDb + clutterOverEchoDb(scenario, lnClutterStrength) < MIN_CLUTTER_TO_NOISE_DB) return null;
  return {
    code: "shadows-shared",
    message:
      `At the target the beam is ${formatQuantity(acrossM, "m")} across, and a scatterer ` +
      `${formatQuantity(scenario.clutterWidthM, "m")}. Target and clutter would share their shadows, ` +
      "but the model gives each echo its own.",
  };
}

/** Where the model of shadows is in doubt. */
export function shadowWarnings(scenario: Scenario): Warning[] {
  if (!castsShadows(scenario) || isOutOfReach(scenario)) return [];
  return [deepStand, countedTwice, narrowBeam].flatMap((check) => check(scenario) ?? []);
}
