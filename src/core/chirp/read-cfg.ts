import { ClutterscopeError } from "../errors.ts";
import { CfgCommands, INDEX } from "./cfg-commands.ts";
import { readCfgLines, type CfgLine } from "./cfg-lines.ts";
import { CHIRP_FIELDS as FIELDS, type Chirp, type ChirpKey } from "./chirp.ts";
import { waveformOf, type Waveform } from "./waveform.ts";

export interface CfgReading {
  chirp: Chirp;
  waveform: Waveform;
  /** What the reader chose or passed over. */
  notes: string[];
}

interface FamilyReading {
  chirp: Omit<Chirp, "receivers">;
  /** The line to name if a value proves impossible: `ramp`, but for those in `lines`. */
  ramp: CfgLine;
  lines: Partial<Record<ChirpKey, CfgLine>>;
}

const SAMPLINGS = ["real", "complex1x", "complex2x"] as const;
const COUNT = { min: 0, max: 65_535, whole: true };

/** The low-power chips divide this rate. */
const CLOCK_KSPS = 100_000;

/** The `dfeDataOutputMode` of plain frames. */
const FRAME_MODE = 1;

function checkPlainFrames(commands: CfgCommands): void {
  const [subframes] = [...commands.all("advFrameCfg"), ...commands.all("subFrameCfg")];
  if (subframes) {
    const message = `${subframes.command} sets up subframes. Only a plain frameCfg can be read.`;
    throw subframes.error("unsupported", message);
  }
  const mode = commands.all("dfeDataOutputMode").at(-1);
  if (mode && mode.number(1, "the mode", COUNT) !== FRAME_MODE) {
    const message = `Only dfeDataOutputMode ${FRAME_MODE}, plain frames, can be read: 2 is a continuous wave, and 3 has subframes.`;
    throw mode.error("unsupported", message);
  }
}

function readProfileFamily(commands: CfgCommands): FamilyReading {
  const frame = commands.last("frameCfg", "the loops");
  const first = frame.number(1, "the first chirp", INDEX);
  const last = frame.number(2, "the last chirp", { ...INDEX, min: first });
  const profile = commands.profileOf(frame, first, last);
  const adc = commands.last("adcCfg", "the sampling: real or complex");
  const format = adc.number(2, "the format", { ...COUNT, max: SAMPLINGS.length - 1 });
  const chirp = {
    startGhz: profile.number(2, "the start in GHz", FIELDS.startGhz),
    idleUs: profile.number(3, "the idle time in µs", FIELDS.idleUs),
    adcStartUs: profile.number(4, "the ADC start in µs", FIELDS.adcStartUs),
    rampEndUs: profile.number(5, "the ramp end in µs", FIELDS.rampEndUs),
    slopeMhzPerUs: profile.number(8, "the slope in MHz/µs", FIELDS.slopeMhzPerUs),
    samples: profile.number(10, "the samples", FIELDS.samples),
    rateKsps: profile.number(11, "the rate in ksps", FIELDS.rateKsps),
    sampling: SAMPLINGS[format]!,
    loops: frame.number(3, "the loops", FIELDS.loops),
    chirpsPerLoop: last - first + 1,
    loopPeriodUs: null,
  };
  return { chirp, ramp: profile, lines: {} };
}

function readLowPowerFamily(commands: CfgCommands): FamilyReading {
  const common = commands.last("chirpComnCfg", "the samples and their rate");
  const timing = commands.last("chirpTimingCfg", "the slope");
  const frame = commands.last("frameCfg", "the bursts");
  const accumulated = frame.number(2, "the accumulations", COUNT);
  if (accumulated > 1) {
    const message = `The frame accumulates ${accumulated} chirps. Only one without accumulation can be read.`;
    throw frame.error("unsupported", message);
  }
  const bursts = frame.number(4, "the bursts a frame", FIELDS.loops);
  if (bursts === 1) {
    const message =
      "The frame is a single burst. Only several bursts, each one pulse of the Doppler transform, can be read.";
    throw frame.error("unsupported", message);
  }
  const rateKsps = CLOCK_KSPS / common.number(1, "the divider", { ...COUNT, min: 1, max: 255 });
  const chirp = {
    rateKsps,
    samples: common.number(4, "the samples", FIELDS.samples),
    rampEndUs: common.number(6, "the ramp end in µs", FIELDS.rampEndUs),
    idleUs: timing.number(1, "the idle time in µs", FIELDS.idleUs),
    adcStartUs: (1e3 * timing.number(2, "the samples skipped", COUNT)) / rateKsps,
    slopeMhzPerUs: timing.number(4, "the slope in MHz/µs", FIELDS.slopeMhzPerUs),
    startGhz: timing.number(5, "the start in GHz", FIELDS.startGhz),
    sampling: "real" as const,
    loops: bursts,
    chirpsPerLoop: frame.number(1, "the chirps a burst", FIELDS.chirpsPerLoop),
    loopPeriodUs: frame.number(3, "the burst period in µs", FIELDS.loopPeriodUs),
  };
  const lines = { slopeMhzPerUs: timing, startGhz: timing, loopPeriodUs: frame };
  return { chirp, ramp: common, lines };
}

/** The two families give the fields of `frameCfg` different meanings. */
function readFamily(commands: CfgCommands, name: string): FamilyReading {
  const [profile] = commands.all("profileCfg");
  const [lowPower] = [...commands.all("chirpComnCfg"), ...commands.all("chirpTimingCfg")];
  if (profile && lowPower) {
    const message = `${lowPower.command} is for a low-power chip, but profileCfg on line ${profile.lineNumber} is for another kind. Keep one.`;
    throw lowPower.error("bad-input", message);
  }
  if (profile) return readProfileFamily(commands);
  if (lowPower) return readLowPowerFamily(commands);
  const message = `${name} has no profileCfg or chirpComnCfg line, so it is not a TI mmWave .cfg file.`;
  throw new ClutterscopeError("bad-input", message);
}

function countReceivers(commands: CfgCommands): number {
  const channels = commands.last("channelCfg", "the receivers");
  const mask = channels.mask(1, "the receiver mask");
  if (Number(channels.fields[0]) !== mask) {
    commands.notes.push(`The receiver mask on line ${channels.lineNumber} is read as ${mask}.`);
  }
  return mask.toString(2).replaceAll("0", "").length;
}

/** The chirp of a TI mmWave .cfg file. `name` is what messages call the file. */
export function readCfg(file: string | Uint8Array, name: string): CfgReading {
  const commands = new CfgCommands(readCfgLines(file, name), name);
  checkPlainFrames(commands);
  const family = readFamily(commands, name);
  const chirp = { ...family.chirp, receivers: countReceivers(commands) };
  try {
    return { chirp, waveform: waveformOf(chirp), notes: commands.notes };
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    throw (family.lines[error.key as ChirpKey] ?? family.ramp).error(error.code, error.message);
  }
}
