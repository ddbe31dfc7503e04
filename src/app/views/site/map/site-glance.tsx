import { create } from "zustand";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import type { MapRequest } from "./use-site-map.ts";
import { formatShare, requirementOf } from "./wording.ts";

export interface MapAnswer {
  subject: MapRequest["subject"];
  share?: number | null;
  gapM?: number | null;
  stale: boolean;
}

/** The map's headline, for the glance to repeat without computing a map of its own. */
export const useShare = create<MapAnswer>(() => ({ subject: "window", stale: true }));

/** The map's headline in one line. */
export function SiteGlance() {
  const scenario = useScenario();
  const { subject, share, gapM, stale } = useShare();
  if (!subject) return <p className="text-xs font-medium text-muted">No zone is drawn yet</p>;
  return (
    <p className="flex items-center gap-2.5">
      <span
        data-stale={stale}
        className="text-2xl font-semibold tracking-tight text-accent tabular-nums"
      >
        {formatShare(share)}
      </span>
      <span className="text-xs leading-tight font-medium text-muted">
        {gapM ? "covered; longest" : `of the ${subject === "zone" ? "zone" : "area"} has`}
        <br />
        <Subscripts>
          {gapM ? `gap ${formatQuantity(gapM, "m")}` : requirementOf(scenario)}
        </Subscripts>
      </span>
    </p>
  );
}
