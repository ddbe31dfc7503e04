import type { Pin } from "../../../../core/document/pins.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { pinPen } from "../../../panels/pin-pens.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { usePins } from "../../../state/pins.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { differencesOf } from "../compare/differences.ts";
import { Swatch } from "../compare/swatch.tsx";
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
