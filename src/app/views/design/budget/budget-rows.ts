import { formatNumber, NO_BREAK_SPACE } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { PowerLevels } from "../../../../tasks/design/power-levels.ts";
import type { BarRow } from "../../../plot/chart/bars.tsx";

const SIGNAL = "var(--color-target)";
const NOISE = "var(--color-noise)";
const CLUTTER = "var(--color-clutter)";
const STEP = "var(--color-line-strong)";

/** To a tenth of a decibel whatever the size, so that the column adds up. */
function decibels(value: number, unit: string): string {
  const size = Math.abs(value);
  const digits = size < 1e4 ? size.toFixed(1) : formatNumber(size);
  const plus = unit === "dB" && value >= 0.05 ? "+" : "";
  return `${value <= -0.05 ? "−" : plus}${digits}${NO_BREAK_SPACE}${unit}`;
}

function level(label: string, dBm: number | null, colour: string): BarRow {
  return { label, to: dBm, text: dBm === null ? "none" : decibels(dBm, "dBm"), colour };
}

/** Each step starts where the one before it ends. */
function steps(startDbm: number, changesDb: Record<string, number>): BarRow[] {
  let to = startDbm;
  return Object.entries(changesDb).map(([label, change]) => {
    const from = to;
    to += change;
    return { label, from, to, change, text: decibels(change, "dB"), colour: STEP };
  });
}

function ratio(label: string, overDbm: number | null, echoDbm: number, colour: string) {
  if (overDbm === null) return { label, from: echoDbm, to: null, text: "—", colour };
  const change = echoDbm - overDbm;
  return { label, from: overDbm, to: echoDbm, change, text: decibels(change, "dB"), colour };
}

/** The link budget, from the transmitter to the SNR. */
export function budgetRows(scenario: Scenario, levels: PowerLevels): BarRow[] {
  const { eirpDbm, echoDbm, thermalNoiseDbm, noiseDbm, meanClutterDbm } = levels;
  return [
    level("Transmitted power", scenario.txPowerDbm, SIGNAL),
    ...steps(scenario.txPowerDbm, { "Transmit gain": scenario.txGainDbi }),
    level("EIRP", eirpDbm, SIGNAL),
    ...steps(eirpDbm, {
      "Path, out and back": levels.spreadingDb,
      Attenuation: levels.attenuationDb,
      "Target RCS": levels.targetRcsDb,
      "Receive gain": scenario.rxGainDbi,
      "System loss": -scenario.lossDb,
    }),
    level("Target’s echo", echoDbm, SIGNAL),
    { ...level("Thermal noise", thermalNoiseDbm, NOISE), startsGroup: true },
    ...steps(thermalNoiseDbm, {
      "Noise figure": scenario.noiseFigureDb,
      "Processing gain": -scenario.processingGainDb,
    }),
    level("Noise", noiseDbm, NOISE),
    level("Mean clutter", meanClutterDbm, CLUTTER),
    { ...ratio("Echo to noise, SNR", noiseDbm, echoDbm, NOISE), startsGroup: true },
    ratio("Echo to clutter", meanClutterDbm, echoDbm, CLUTTER),
  ];
}
