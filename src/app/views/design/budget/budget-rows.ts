import { formatNumber, NO_BREAK_SPACE } from "../../../../core/quantity/format.ts";
import type { BudgetStep, PowerLevels } from "../../../../tasks/design/power-levels.ts";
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
function steps(startDbm: number, changes: readonly BudgetStep[]): BarRow[] {
  let to = startDbm;
  return changes.map(([label, change]) => {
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
export function budgetRows(levels: PowerLevels): BarRow[] {
  const { txPowerDbm, eirpDbm, echoDbm, thermalNoiseDbm, noiseDbm, meanClutterDbm } = levels;
  return [
    level("Transmitted power", txPowerDbm, SIGNAL),
    ...steps(txPowerDbm, levels.toEirp),
    level("EIRP", eirpDbm, SIGNAL),
    ...steps(eirpDbm, levels.toEcho),
    level("Target’s echo", echoDbm, SIGNAL),
    { ...level("Thermal noise", thermalNoiseDbm, NOISE), startsGroup: true },
    ...steps(thermalNoiseDbm, levels.toNoise),
    level("Noise", noiseDbm, NOISE),
    level("Mean clutter", meanClutterDbm, CLUTTER),
    { ...ratio("Echo to noise, SNR", noiseDbm, echoDbm, NOISE), startsGroup: true },
    ratio("Echo to clutter", meanClutterDbm, echoDbm, CLUTTER),
  ];
}
