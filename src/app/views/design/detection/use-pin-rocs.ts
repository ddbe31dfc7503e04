import { useMemo } from "react";
import type { Pin } from "../../../../core/document/pins.ts";
import type { Roc } from "../../../../tasks/design/roc.ts";
import { pinPen } from "../../../panels/pin-pens.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { usePins } from "../../../state/pins.ts";
import type { ChartLine } from "../../../plot/chart/types.ts";

const PIN_ROCS: Work<readonly Pin[], Map<Pin["scenario"], Roc>> = {
  async run(pins, { signal }) {
    await settle(signal);
    const rocs = new Map<Pin["scenario"], Roc>();
    for (const { scenario } of pins)
      rocs.set(scenario, await simulationPool.run("roc", scenario, { signal }));
    return rocs;
  },
};

/** The pinned scenarios' curves. They are a job apart, so that no slider recomputes them. */
export function usePinRocs(onScreen: boolean) {
  const pins = usePins();
  const job = useJob(PIN_ROCS, onScreen && pins.length > 0 ? pins : null);
  const rocs = job.value;
  const lines = useMemo(
    () =>
      pins.flatMap(({ name, scenario }, index): ChartLine[] => {
        const points = rocs?.get(scenario)?.withClutter;
        return points ? [{ name, plain: true, pen: pinPen(index), points }] : [];
      }),
    [pins, rocs],
  );
  return { lines, job };
}
