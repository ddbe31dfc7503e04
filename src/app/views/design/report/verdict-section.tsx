import { formatQuantity } from "../../../../core/quantity/format.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { VerdictFigures } from "../requirement/verdict-figures.tsx";
import { describeMargin } from "../requirement/verdict.ts";
import { Part } from "./part.tsx";

interface VerdictProps {
  coverage: TaskJob<"coverage">;
  detection: TaskJob<"detection">;
}

const LARGE = "text-3xl leading-[1.3] font-semibold tracking-tight";

export function VerdictSection({ coverage, detection }: VerdictProps) {
  const scenario = useScenario();
  const margin = useJob("margin", scenario);
  const required = formatQuantity(scenario.requiredPdc, "number", 6);
  const range = formatQuantity(scenario.targetRangeM, "m");
  const rate = formatQuantity(scenario.falseAlarmRate, "number");

  return (
    <div className="grid gap-x-6 gap-y-4 sm:grid-cols-2">
      <Part title={`Verdict: is the coverage P_DC ≥ ${required} at ${range}?`}>
        <div className="flex flex-wrap items-center gap-x-3 text-[13px]">
          <VerdictFigures coverage={coverage} margin={margin} size="text-3xl" />
        </div>
        <p>
          {margin.value && describeMargin(margin.value, scenario)}
          {coverage.value?.method === "simulated" &&
            " This model has no formula, so it is simulated."}
        </p>
        <Failure {...coverage} />
        <Failure {...margin} />
      </Part>
      <Part title={`Detection P_D at a false-alarm rate of ${rate}`}>
        <Readout
          result="pd"
          value={detection.value?.pd}
          unit="probability"
          job={detection}
          className={`block ${LARGE}`}
        />
        <p>
          <Subscripts>
            This is our addition, and is not P_DC: here the threshold must also keep bright clutter
            from raising alarms.
          </Subscripts>
        </p>
        <Failure {...detection} />
      </Part>
    </div>
  );
}
