import { castsShadows } from "../../../../core/clutter/blockers.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";

function Figures({ scenario }: { scenario: Scenario }) {
  const job = useJob("shadowFigures", scenario);
  return (
    <div className="space-y-0.5 rounded-lg bg-sunken px-3 py-2 text-[12.5px]">
      <p className="font-medium">Shadows, which the rows above leave out</p>
      <dl className="grid grid-cols-[1fr_auto] gap-y-0.5 [&_dd]:text-right [&_dt]:text-muted">
        <dt>Median loss</dt>
        <dd>
          <Readout result="medianLossDb" value={job.value?.medianLossDb} unit="dB" job={job} />
        </dd>
        <dt>Chance of losing over 10 dB</dt>
        <dd>
          <Readout
            result="deepFadeChance"
            value={job.value?.deepFadeChance}
            unit="probability"
            job={job}
          />
        </dd>
      </dl>
      <Failure {...job} />
    </div>
  );
}

/** A shadow's loss is random, so it stands apart from the rows that add up. */
export function ShadowRows({ scenario }: { scenario: Scenario }) {
  return castsShadows(scenario) ? <Figures scenario={scenario} /> : null;
}
