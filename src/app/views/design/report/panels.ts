import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";

const PDC = { y: "pdc", yScale: "linear" } as const;

/** The report's charts. Paper cannot be zoomed, so each axis is fitted round the design. */
export function reportPanels({ targetRangeM, farFieldM, bandwidthHz }: Scenario) {
  const decade = 10 ** Math.round(Math.log10(bandwidthHz));
  const range: Panel = {
    ...PDC,
    id: "report-range",
    x: "targetRangeM",
    xSpan: {
      min: Math.max(farFieldM, targetRangeM / 10),
      max: Math.min(PARAMETERS.targetRangeM.max, 3 * targetRangeM),
      scale: "linear",
    },
  };
  const bandwidth: Panel = {
    ...PDC,
    id: "report-bandwidth",
    x: "bandwidthHz",
    xSpan: {
      min: Math.max(PARAMETERS.bandwidthHz.min, decade / 100),
      max: Math.min(PARAMETERS.bandwidthHz.max, 10 * decade),
      scale: "log",
    },
    marks: "optimum",
  };
  return { range, bandwidth };
}
