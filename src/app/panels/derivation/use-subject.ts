import { useMemo, useState } from "react";
import type { Scenario, ScenarioKey } from "../../../core/scenario/parameters.ts";
import { panelScenario, seriesScenarios } from "../../../core/studies/figures/panel-scenarios.ts";
import type { Panel } from "../../../core/studies/figures/types.ts";
import type { WorkedKey } from "../../../tasks/derivation/derivation.ts";
import { useScenario } from "../../state/document-store.ts";

/** A result, and how its scenario differs from the sliders'. */
export interface Subject {
  of: WorkedKey;
  /** The panel that plots it, which has held values and curves of its own. */
  panel?: Panel;
  released?: readonly ScenarioKey[];
  /** A survey's density, in place of the scenario's. */
  density?: number;
}

/** The scenario to work through. In a panel it is one curve's: at first, the sliders' own if drawn. */
export function useSubject({ panel, released, density }: Subject) {
  const own = useScenario();
  const [curve, setCurve] = useState(() => {
    const series = panel?.series;
    return Math.max(0, series?.values.findIndex((value) => value === own[series.key]) ?? 0);
  });
  const scenario = useMemo((): Scenario => {
    if (density !== undefined) return { ...own, clutterDensityPerM2: density, clusterSize: 0 };
    if (!panel) return own;
    const request = { panel, released, scenario: own };
    return seriesScenarios(request)[curve] ?? panelScenario(request);
  }, [own, panel, released, density, curve]);
  return { scenario, curve, setCurve };
}
