import type { Quantity } from "../quantity/field.ts";

/** Every result that can be shown or plotted. */
export const RESULTS = {
  pdc: { label: "Detection coverage", symbol: "P_DC", unit: "probability" },
  j: { label: "One-scatterer factor", symbol: "J", unit: "probability" },
  snrDb: { label: "Signal-to-noise ratio", symbol: "SNR", unit: "dB" },
  rangeCellM: { label: "Range cell", symbol: "Δr", unit: "m" },
  saturationPowerDbm: { label: "Saturation power", symbol: "P_max", unit: "dBm" },
  optimumBandwidthHz: { label: "Optimum bandwidth", symbol: "BW_opt", unit: "Hz" },
  matchedThreshold: { label: "Matched threshold", symbol: "γ", unit: "ratio" },
} as const satisfies Record<string, Quantity>;

export type ResultKey = keyof typeof RESULTS;
