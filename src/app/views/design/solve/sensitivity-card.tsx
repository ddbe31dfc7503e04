import { clsx } from "clsx";
import { memo, useRef } from "react";
import type { Sensitivity, SensitivityRanking } from "../../../../tasks/design/sensitivity.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import {
  METRIC_NOUNS,
  MIN_FULL_BAR,
  sensitivityDrawing,
  sensitivityTable,
  signed,
} from "./sensitivity-export.tsx";

const HINT = <span className="text-xs text-muted">3 dB of each. Click one to apply it.</span>;

/** It outlasts a change of scenario. The other detectors share one name. */
const idOf = ({ name, changes }: Sensitivity) => name + (changes.detector ?? "");

const SensitivityBars = memo(function SensitivityBars(props: {
  ranking: SensitivityRanking;
  stale: boolean;
}) {
  const { ranking, stale } = props;
  const { sensitivities, metric } = ranking;
  const gains = sensitivities.map(({ gain }) => gain);
  const low = Math.min(0, ...gains);
  const width = Math.max(MIN_FULL_BAR, ...gains) - low;
  useExportable(() => ({
    svg: () => sensitivityDrawing(ranking),
    table: () => sensitivityTable(ranking),
  }));

  const apply = useWhenFresh({ stale }, (id: string) => {
    const lever = sensitivities.find((each) => idOf(each) === id);
    if (lever) changeScenario(lever.changes);
  });

  return (
    <ol className="-mx-1.5">
      {sensitivities.map((lever) => {
        const { name, result, gain } = lever;
        const start = (Math.min(0, gain) - low) / width;
        return (
          <li key={idOf(lever)}>
            <button
              type="button"
              aria-label={`${name}, to ${result}: ${METRIC_NOUNS[metric]} ${signed(gain)}`}
              // A double click does not queue a second step behind the first.
              onClick={({ detail }) => (detail < 2 || !stale) && apply(idOf(lever))}
              className="flex h-7 w-full items-center gap-2 rounded-md px-1.5 text-left text-[13px] whitespace-nowrap tabular-nums contain-strict hover:bg-sunken"
            >
              <span className="w-36 shrink-0 font-medium">{name}</span>
              <span className="w-19 shrink-0 text-muted max-sm:hidden md:max-xl:hidden">
                {result}
              </span>
              <span className="h-3.5 grow">
                <span
                  className={clsx(
                    "block size-full origin-left",
                    gain < 0 ? "bg-clutter" : "bg-target",
                  )}
                  style={{
                    transform: `translateX(${100 * start}%) scaleX(${Math.max(Math.abs(gain) / width, 0.006)})`,
                  }}
                />
              </span>
              <span className="w-12 shrink-0 text-right">{signed(gain)}</span>
            </button>
          </li>
        );
      })}
    </ol>
  );
});

/** The change in the metric for 3 dB more of each lever, ranked. */
export function SensitivityCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const job = useJob("sensitivity", useOnScreen(element) ? scenario : null);
  const ranking = job.value;

  return (
    <Card
      ref={element}
      data-figure="sensitivities"
      job={job}
      title="What helps most"
      actions={HINT}
    >
      <div data-stale={job.stale} className="flex min-h-77 grow flex-col justify-between gap-3">
        {ranking && <SensitivityBars ranking={ranking} stale={job.stale} />}
        <Caption className="min-h-11">
          <Subscripts>{ranking?.sentence ?? ""}</Subscripts>
        </Caption>
      </div>
    </Card>
  );
}
