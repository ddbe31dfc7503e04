import { sort, sum } from "d3-array";
import { formatNumber, NO_BREAK_SPACE } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { BudgetStep, PowerLevels } from "../../../../tasks/design/power-levels.ts";
import type { SnrNeeded } from "../../../../tasks/design/snr-needed.ts";
import type { BarRow } from "../../../plot/chart/bars.tsx";

const SIGNAL = "var(--color-target)";
const NOISE = "var(--color-noise)";
const CLUTTER = "var(--color-clutter)";
const NEEDED = "var(--color-accent)";
const STEP = "var(--color-line-strong)";

function toTenth(value: number): number {
  return Math.round(10 * value) / 10;
}

/** A ratio reads as the difference of its rounded ends, so that the column adds up. */
function ratioText(fromDbm: number, toDbm: number): string {
  return decibels(toTenth(toDbm) - toTenth(fromDbm), "dB");
}

function decibels(value: number, unit: string): string {
  const size = Math.abs(value);
  const digits = size < 1e4 ? size.toFixed(1) : formatNumber(size);
  const plus = unit === "dB" && value >= 0.05 ? "+" : "";
  return `${value <= -0.05 ? "−" : plus}${digits}${NO_BREAK_SPACE}${unit}`;
}

function level(label: string, dBm: number | null, colour: string): BarRow {
  return { label, to: dBm, text: dBm === null ? "none" : decibels(toTenth(dBm), "dBm"), colour };
}

/** Each step starts where the one before it ends. */
function steps(startDbm: number, changes: readonly BudgetStep[], endDbm: number): BarRow[] {
  // What rounding leaves over goes to the steps that it moved most, so a round one reads as typed.
  const rows = changes.map(([label, change]) => ({ label, change, shown: toTenth(change) }));
  const total = sum(rows, ({ shown }) => shown);
  const tenthsOver = Math.round(10 * (toTenth(endDbm) - toTenth(startDbm) - total));
  const sign = Math.sign(tenthsOver);
  const mostMoved = sort(rows, ({ change, shown }) => sign * (shown - change));
  for (const row of mostMoved.slice(0, Math.abs(tenthsOver))) row.shown += sign / 10;

  let to = startDbm;
  return rows.map(({ label, change, shown }) => {
    const from = to;
    to += change;
    return { label, from, to, change, text: decibels(shown, "dB"), colour: STEP };
  });
}

function ratio(label: string, overDbm: number | null, echoDbm: number, colour: string) {
  if (overDbm === null) return { label, from: echoDbm, to: null, text: "—", colour };
  const change = echoDbm - overDbm;
  return { label, from: overDbm, to: echoDbm, change, text: ratioText(overDbm, echoDbm), colour };
}

/** From the SNR that one look needs to the SNR that this detector needs, and what is left over. */
function neededRows({ noiseDbm, echoDbm }: PowerLevels, needed: SnrNeeded): BarRow[] {
  const { singleDb, integratedDb, requiredDb } = needed;
  const between = (label: string, fromDb: number, toDb: number, colour: string): BarRow => ({
    label,
    from: noiseDbm + fromDb,
    to: noiseDbm + toDb,
    change: toDb - fromDb,
    text: ratioText(fromDb, toDb),
    colour,
  });
  const printedSnrDb = toTenth(echoDbm) - toTenth(noiseDbm);
  return [
    { ...between("SNR for one look", 0, singleDb, NEEDED), startsGroup: true },
    between("Integration gain", singleDb, integratedDb, STEP),
    between("CFAR loss", integratedDb, requiredDb, STEP),
    between("SNR required", 0, requiredDb, NEEDED),
    {
      ...between("Margin in noise", requiredDb, echoDbm - noiseDbm, SIGNAL),
      text: ratioText(requiredDb, printedSnrDb),
    },
  ];
}

/** The link budget, from the transmitter to the SNR, and on to the SNR required if there is one. */
export function budgetRows(levels: PowerLevels, needed?: SnrNeeded | null): BarRow[] {
  const { txPowerDbm, eirpDbm, echoDbm, thermalNoiseDbm, noiseDbm, meanClutterDbm } = levels;
  return [
    level("Transmitted power", txPowerDbm, SIGNAL),
    ...steps(txPowerDbm, levels.toEirp, eirpDbm),
    level("EIRP", eirpDbm, SIGNAL),
    ...steps(eirpDbm, levels.toEcho, echoDbm),
    level("Target’s echo", echoDbm, SIGNAL),
    { ...level("Thermal noise", thermalNoiseDbm, NOISE), startsGroup: true },
    ...steps(thermalNoiseDbm, levels.toNoise, noiseDbm),
    level("Noise", noiseDbm, NOISE),
    level("Mean clutter", meanClutterDbm, CLUTTER),
    { ...ratio("Echo to noise, SNR", noiseDbm, echoDbm, NOISE), startsGroup: true },
    ratio("Echo to clutter", meanClutterDbm, echoDbm, CLUTTER),
    ...(needed ? neededRows(levels, needed) : []),
  ];
}

export function describeBudget({ requiredPd, falseAlarmRate }: Scenario): string {
  return `The SNR required gives P_D ${formatNumber(requiredPd, 6)} at a rate of ${formatNumber(falseAlarmRate)} in noise alone. The clutter is a mean over all layouts, after suppression, and says little about any one look.`;
}
