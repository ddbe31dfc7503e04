import type { Field, ValuesOf } from "../quantity/field.ts";

function amount(label: string, usual: number, min: number, max: number, help: string) {
  const slider = { min, max, scale: "linear" } as const;
  const number = { kind: "number", symbol: "", unit: "number" } as const;
  return { ...number, label, default: usual, min, max, slider, help };
}

function count(label: string, usual: number, max: number, help: string) {
  return { ...amount(label, usual, 1, max, help), whole: true } as const;
}

/** An FMCW waveform, in the units of a TI .cfg file. The defaults are only an example. */
export const CHIRP_FIELDS = {
  startGhz: amount("Start (GHz)", 60, 0.001, 1000, "The frequency at which the ramp starts."),
  slopeMhzPerUs: amount("Slope (MHz/µs)", 50, -1e5, 1e5, "Negative for a falling chirp."),
  samples: count("Samples", 128, 1e6, "The samples taken of each chirp."),
  rateKsps: amount("Rate (ksps)", 4000, 0.001, 1e7, "Thousands of samples a second."),
  sampling: {
    kind: "choice",
    label: "Sampling",
    default: "complex1x",
    options: { real: "Real", complex1x: "Complex 1x", complex2x: "Complex 2x" },
    help: "Complex 1x reaches twice as far as the others at the same rate.",
  },
  adcStartUs: amount("ADC start (µs)", 6, 0, 1e7, "From the ramp's start to the first sample."),
  rampEndUs: {
    ...amount("Ramp end (µs)", 0, 0, 1e7, "How long the whole ramp lasts."),
    default: null,
    whenNull: "last sample",
  },
  idleUs: amount("Idle time (µs)", 60, 0, 1e7, "From the end of one ramp to the next one's start."),
  loops: count("Loops", 64, 4096, "The loops in a frame, which make one Doppler transform."),
  chirpsPerLoop: count("Chirps a loop", 3, 65_535, "Usually one for each transmitter."),
  receivers: count("Receivers", 4, 1024, "The receive channels that are on."),
  loopPeriodUs: {
    ...amount("Loop period (µs)", 0, 0.1, 1e7, "The burst period, where loops have gaps between."),
    default: null,
    whenNull: "no gap",
  },
} as const satisfies Record<string, Field>;

export type Chirp = ValuesOf<typeof CHIRP_FIELDS>;
export type ChirpKey = keyof Chirp;

export const CHIRP_KEYS = Object.keys(CHIRP_FIELDS) as ChirpKey[];
