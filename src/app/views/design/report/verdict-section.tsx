import type { Pin } from "../../../../core/document/pins.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { pinPen } from "../../../plot/chart/pens.ts";
import { useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { differencesOf } from "../../../panels/differences.ts";
import { Swatch } from "../../../plot/chart/legend.tsx";
import { describeMargin, VerdictFigures } from "../requirement/verdict-figures.tsx";
import { Part } from "./part.tsx";

function PinLine({ pin, index }: { pin: Pin; index: number }) {
  const coverage = useJob("coverage", pin.scenario);
  const differences = differencesOf([pin.scenario, useScenario()]).map(
    ({ key, cells }) => `${PARAMETERS[key].label} ${cells[0]?.text ?? ""}`,
  );
  return (
    <li className="break-inside-avoid">
      <p className="flex items-center gap-2">
        <Swatch pen={pinPen(index)} />
        <bdi className="min-w-0 font-semibold wrap-anywhere">{pin.name}</bdi>
        <span className="shrink-0">
          <Subscripts>P_DC</Subscripts> ={" "}
          <Readout value={coverage.value?.pdc} unit="probability" job={coverage} />
        </span>
      </p>
      <p className="text-[10px] text-muted">
        {differences.join(" · ") || "The same as this scenario."}
      </p>
      <Failure {...coverage} />
    </li>
  );
}

export function PinsSection() {
  const pins = usePins();
  if (pins.length === 0) return null;
  return (
    <Part title="Pinned alternatives, and where they differ" className="break-inside-auto!">
      <ul className="space-y-1">
        {pins.map((pin, index) => (
          <PinLine key={index} pin={pin} index={index} />
        ))}
      </ul>
    </Part>
  );
}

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
