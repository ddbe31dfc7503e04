import { useMemo } from "react";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { useScenario } from "../../../state/document-store.ts";
import type { Site } from "../use-site.ts";

export type SiteRequest = Site & { scenario: Scenario };

/** What every task on a site takes. */
export function useSiteRequest(site: Site): SiteRequest {
  const scenario = useScenario();
  return useMemo(() => ({ ...site, scenario }), [site, scenario]);
}

/** Whether the site's P_DC is a product of factors, which can keep up with a drag. */
export function isQuick({ scenario }: SiteRequest): boolean {
  return scenario.targetModel === "swerling1" && scenario.clutterSum === "incoherent";
}
