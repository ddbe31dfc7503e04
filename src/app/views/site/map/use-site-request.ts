import { useMemo } from "react";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { useScenario } from "../../../state/document-store.ts";
import type { Site } from "../use-site.ts";

/** What every task on a site takes. */
export function useSiteRequest(site: Site): SiteRequest {
  const scenario = useScenario();
  return useMemo(() => ({ ...site, scenario }), [site, scenario]);
}
