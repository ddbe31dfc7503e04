import { ClutterscopeError } from "../errors.ts";
import { formatQuantity } from "../quantity/format.ts";
import { badValue, checkOptions, quote } from "../scenario/check-value.ts";
import { DEFAULT_SCENARIO } from "../scenario/parameters.ts";
import { readCfg } from "./read-cfg.ts";
import { targetWithin, type Waveform } from "./waveform.ts";

export interface ChirpOptions {
  /** What messages call the file. */
  name?: string;
  /** Called with each note: what was chosen or passed over, and what no file gives. */
  onNote?: (note: string) => void;
}

/** The keys that a .cfg file decides. It is a scenario as it stands. */
export type ChirpScenario = Waveform & { targetRangeM?: number; farFieldM?: number };

const NOT_IN_A_FILE =
  "No .cfg file gives the power, gains, noise figure or antenna layout. Set txPowerDbm, txGainDbi, rxGainDbi, " +
  "noiseFigureDb, antenna and steeredElements, or the paper's defaults apply. Set metric to pd to judge by P_D.";

function checkArguments(file: unknown, options: ChirpOptions): void {
  if (typeof file !== "string" && !ArrayBuffer.isView(file)) {
    const message = `A .cfg file must be given as text or a Uint8Array, not ${quote(file)}.`;
    throw new ClutterscopeError("bad-input", message);
  }
  checkOptions(options, ["name", "onNote"]);
  const { name, onNote }: { name?: unknown; onNote?: unknown } = options;
  if (name !== undefined && typeof name !== "string") throw badValue("name", name, "text");
  if (onNote !== undefined && typeof onNote !== "function") {
    throw badValue("onNote", onNote, "a function");
  }
}

/** The scenario of a TI mmWave .cfg file, from its text or bytes. */
export function readChirp(file: string | Uint8Array, options: ChirpOptions = {}): ChirpScenario {
  checkArguments(file, options);
  const { waveform, notes } = readCfg(file, options.name ?? "The file");
  const scenario: ChirpScenario = waveform;

  if (waveform.maxRangeM < DEFAULT_SCENARIO.targetRangeM) {
    const placed = targetWithin(waveform.maxRangeM, DEFAULT_SCENARIO.farFieldM);
    Object.assign(scenario, placed);
    const limit = formatQuantity(waveform.maxRangeM, "m");
    notes.push(`The range limit is ${limit}, so targetRangeM is set to half of it.`);
    if (placed.farFieldM !== undefined) {
      const radius = formatQuantity(placed.farFieldM, "m");
      notes.push(`farFieldM is set to ${radius}, as its default lies beyond that target.`);
    }
  }
  for (const note of [...notes, NOT_IN_A_FILE]) options.onNote?.(note);
  return scenario;
}
