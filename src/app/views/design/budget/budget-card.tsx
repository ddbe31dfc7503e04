import { useMemo, useRef } from "react";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { useJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { Waterfall } from "../../../plot/chart/waterfall.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { budgetRows, describeBudget } from "./budget-rows.ts";
import { ShadowRows } from "./shadow-rows.tsx";

export function BudgetCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const wanted = useOnScreen(element) ? scenario : null;
  const job = useJob("powerLevels", wanted);
  const snr = useJob("snrNeeded", wanted);
  const needed = snr.value;
  const levels = job.value;
  const waterfall = useMemo(
    () => levels && <Waterfall rows={budgetRows(levels, needed)} unit="dBm" label="Link budget" />,
    [levels, needed],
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
    <Card
      ref={element}
      data-figure="budget"
      job={job}
      extras={[snr]}
      title="Link budget"
      actions={eirp}
    >
      <div data-stale={job.stale || snr.stale} className="min-h-116">
        {waterfall}
      </div>
      <ShadowRows scenario={scenario} />
      <Caption>
        <Subscripts>{describeBudget(scenario)}</Subscripts>{" "}
        <DerivationButton labelled of="snrDb" name="Signal-to-noise ratio" />
      </Caption>
    </Card>
  );
}
