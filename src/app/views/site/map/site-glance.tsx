import { create } from "zustand";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useSiteRequest, type Site } from "../use-site.ts";
import { formatShare, requirementOf } from "./wording.ts";

/** The map's headline, for the glance to repeat without computing a map of its own. */
export const useShare = create<{ share?: number | null; stale: boolean }>(() => ({ stale: true }));

/** The map's headline in one line. */
export function SiteGlance({ site }: { site: Site }) {
  const { scenario } = useSiteRequest(site);
  const { share, stale } = useShare();
  return (
    <p className="flex items-center gap-2.5">
      <span
        data-stale={stale}
        className="text-2xl font-semibold tracking-tight text-accent tabular-nums"
      >
        {formatShare(share)}
      </span>
      <span className="text-xs leading-tight font-medium text-muted">
        of the area has
        <br />
        <Subscripts>{requirementOf(scenario)}</Subscripts>
      </span>
    </p>
  );
}
