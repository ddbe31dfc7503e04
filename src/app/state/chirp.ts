import { create } from "zustand";
import { CHIRP_KEYS, type Chirp } from "../../core/chirp/chirp.ts";
import { readCfg } from "../../core/chirp/read-cfg.ts";
import {
  SMALL_FAR_FIELD_M,
  targetWithin,
  waveformOf,
  type Waveform,
} from "../../core/chirp/waveform.ts";
import type { Settings } from "../../core/document/settings/index.ts";
import { messageOf } from "../../core/errors.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { DEFAULT_SCENARIO, type Scenario } from "../../core/scenario/parameters.ts";
import { useDocument } from "./document-store.ts";

/** The temperature at which data sheets quote a noise figure. */
const REFERENCE_TEMPERATURE_K = 290;

/** Above this carrier, a radar's antennas are far smaller than the paper's. */
const MIN_SMALL_ANTENNA_HZ = 20e9;

interface ChirpEntry {
  isOpen: boolean;
  /** What the last entry chose or changed, and the chirp that this is true of. */
  notes: readonly string[];
  notesOn: Chirp | null;
}

export const useChirpEntry = create<ChirpEntry>(() => ({
  isOpen: false,
  notes: [],
  notesOn: null,
}));

export function chirpIn(settings: Settings): Chirp {
  return Object.fromEntries(CHIRP_KEYS.map((key) => [key, settings[`design.${key}`]])) as Chirp;
}

/** A chirp's waveform, or why it has none. */
export function outcomeOf(chirp: Chirp): { waveform?: Waveform; problem?: string } {
  try {
    return { waveform: waveformOf(chirp) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Moves what is still the paper's to what a real radar is judged by. */
function asRealRadar(scenario: Scenario, notes: string[]): Scenario {
  const real = { ...scenario };
  if (real.metric !== "pd") {
    real.metric = "pd";
    notes.push("The requirement is now P_D at the false-alarm rate.");
  }
  if (real.noiseTempK === DEFAULT_SCENARIO.noiseTempK) {
    real.noiseTempK = REFERENCE_TEMPERATURE_K;
    notes.push(`The noise temperature is now ${real.noiseTempK} K, as for a noise figure.`);
  }
  const hasPaperFarField =
    real.farFieldM === DEFAULT_SCENARIO.farFieldM && real.pathLossAtFarField === null;
  if (hasPaperFarField && real.carrierHz >= MIN_SMALL_ANTENNA_HZ) {
    real.farFieldM = SMALL_FAR_FIELD_M;
    notes.push(`The far-field radius is now ${real.farFieldM} m, as for a small antenna.`);
  }
  return real;
}

function withWaveform(from: Scenario, waveform: Waveform, isNew: boolean, notes: string[]) {
  const given = { ...from, ...waveform };
  const scenario = isNew ? asRealRadar(given, notes) : given;
  if (scenario.targetRangeM <= waveform.maxRangeM) return scenario;
  const placed = targetWithin(waveform.maxRangeM, scenario.farFieldM);
  notes.push(
    `The target was out of reach, and is now at ${formatQuantity(placed.targetRangeM, "m")}.`,
  );
  return { ...scenario, ...placed };
}

/** One step of the history. A chirp that cannot be is kept as typed, and leaves the scenario alone. */
function enter(chirp: Chirp, isNew: boolean, readingNotes: readonly string[] = []): void {
  const { scenario, settings } = useDocument.getState();
  const { waveform } = outcomeOf(chirp);
  const notes = [...readingNotes];
  const values = Object.fromEntries(CHIRP_KEYS.map((key) => [`design.${key}`, chirp[key]]));
  useDocument.setState({
    view: "design",
    scenario: waveform ? withWaveform(scenario, waveform, isNew, notes) : scenario,
    settings: {
      ...settings,
      ...values,
      ...(waveform && { "design.chirp": "on" }),
      "design.report": "off",
    },
  });
  useChirpEntry.setState({ isOpen: true, notes, notesOn: chirp });
}

/** Changes the chirp on show, if at all, and gives the scenario its waveform. */
export function applyChirp(changes: Partial<Chirp> = {}): void {
  const { settings } = useDocument.getState();
  enter({ ...chirpIn(settings), ...changes }, settings["design.chirp"] === "off");
}

/** Shows a .cfg file's chirp in Design. If it cannot be read, this throws and changes nothing. */
export function importCfg(file: string | Uint8Array, name: string): void {
  const { chirp, notes } = readCfg(file, name);
  enter(chirp, true, notes);
}
