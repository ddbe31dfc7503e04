import type { Quantity } from "../quantity/field.ts";

/** Every result that can be shown or plotted. */
export const RESULTS = {
  pdc: { label: "Detection coverage", symbol: "P_DC", unit: "probability" },
  pd: { label: "Probability of detection", symbol: "P_D", unit: "probability" },
  j: { label: "One-scatterer factor", symbol: "J", unit: "probability" },
  snrDb: { label: "Signal-to-noise ratio", symbol: "SNR", unit: "dB" },
  dopplerGainDb: { label: "Doppler gain", symbol: "G_t", unit: "dB" },
  dopplerImprovementDb: { label: "Doppler improvement", symbol: "I_D", unit: "dB" },
  rangeCellM: { label: "Range cell", symbol: "Δr", unit: "m" },
  saturationPowerDbm: { label: "Saturation power", symbol: "P_max", unit: "dBm" },
  optimumBandwidthHz: { label: "Optimum bandwidth", symbol: "BW_opt", unit: "Hz" },
  matchedThreshold: { label: "Matched threshold", symbol: "γ", unit: "ratio" },
} as const satisfies Record<string, Quantity>;

export type AnyResultKey = keyof typeof RESULTS;

/** The results that `evaluate` gives. P_D needs a detector, and may take far longer. */
export type ResultKey = Exclude<AnyResultKey, "pd">;

export const RESULT_KEYS = Object.keys(RESULTS).filter((key): key is ResultKey => key !== "pd");
