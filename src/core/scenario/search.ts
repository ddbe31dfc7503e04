import { PARAMETERS, SCENARIO_KEYS, type ScenarioKey } from "./parameters.ts";

/** The trade's other names for a key, where its label and help lack them. */
const ALSO_CALLED: Partial<Record<ScenarioKey, string>> = {
  txPowerDbm: "EIRP",
  carrierHz: "wavelength",
  bandwidthHz: "range resolution sweep",
  targetRangeM: "distance",
  targetRcsM2: "cross-section",
  clutterRcsM2: "cross-section",
  beamwidthDeg: "azimuth field of view FOV",
  steeredElements: "MIMO beamforming",
  noiseFigureDb: "NF",
  integrationTimeS: "chirp time",
  pulses: "chirps loops Doppler FFT MTI",
  pulseIntervalS: "PRI PRF repetition chirp period Doppler",
  stabilityDb: "phase noise",
  targetSpeedMps: "velocity Doppler",
  targetSpreadMps: "micro-Doppler",
  rainMmPerH: "weather",
  windSpeedMps: "weather",
  metric: "Pd Pdc",
  requiredPd: "Pd",
  requiredPdc: "Pdc",
  falseAlarmRate: "Pfa",
};

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function namesOf(key: ScenarioKey): string {
  const parameter = PARAMETERS[key];
  const shown = parameter.kind === "choice" ? Object.values(parameter.options) : [parameter.symbol];
  const spaced = key.replace(/[A-Z]/g, " $&");
  return [parameter.label, key, spaced, ...shown, ALSO_CALLED[key] ?? ""].join(" ");
}

/** The keys in which every typed word starts a word: of their names or, failing all, of their help. */
export function searchKeys(query: string, keys = SCENARIO_KEYS): ScenarioKey[] {
  const typed = wordsOf(query);
  if (typed.length === 0) return [];
  const matching = (textOf: (key: ScenarioKey) => string) =>
    keys.filter((key) => {
      const words = wordsOf(textOf(key));
      return typed.every((start) => words.some((word) => word.startsWith(start)));
    });
  const named = matching(namesOf);
  if (named.length > 0) return named;
  return matching((key) => `${namesOf(key)} ${PARAMETERS[key].group} ${PARAMETERS[key].help}`);
}
