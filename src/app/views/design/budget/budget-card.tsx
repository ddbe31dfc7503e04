import { useMemo, useRef } from "react";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { useJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { Waterfall } from "../../../plot/chart/waterfall.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { budgetRows } from "./budget-rows.ts";

export function BudgetCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const job = useJob("powerLevels", useOnScreen(element) ? scenario : null);
  const levels = job.value;
  const waterfall = useMemo(
    () => levels && <Waterfall rows={budgetRows(levels)} unit="dBm" label="Link budget" />,
    [levels],
  );

  const eirp = (
    <p className="text-[13px] text-muted">
      EIRP{" "}
      <Readout
        result="eirpDbm"
        value={levels?.eirpDbm}
        unit="dBm"
        job={job}
        className="font-semibold text-ink"
      />
    </p>
  );

  return (
    <Card ref={element} data-figure="budget" job={job} title="Link budget" actions={eirp}>
      <div data-stale={job.stale} className="min-h-89.5">
        {waterfall}
      </div>
      <Caption>
        The clutter is a mean over all layouts, after suppression. Where the cell is often empty it
        says little about any one look.{" "}
        <DerivationButton labelled of="snrDb" name="Signal-to-noise ratio" />
      </Caption>
    </Card>
  );
}
